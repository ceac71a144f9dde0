#include "editor/lettering/caret_map.hpp"

#include <utility>

namespace rastrum::editor {

CaretMap::CaretMap(const Typeset& set, const Affine& placement, bool antialias)
    : stops_(drawsFitted(*set.lettering, placement, antialias) ? set.fittedStops : set.stops),
      map_(compose(translation(baselineStart), placementAsDrawn(placement, antialias))),
      size_(set.lettering->style.size), lineHeight_(set.lineHeight) {
    for (const CaretStop& stop : stops_) box_ = unite(box_, lineAt(stop));
}

/// A box of no width, as high as the line.
Box CaretMap::lineAt(const CaretStop& stop) const {
    const Point middle = stop.at - Point{0, 0.36 * size_};
    return {middle - Point{0, lineHeight_ / 2}, middle + Point{0, lineHeight_ / 2}};
}

std::array<Point, 4> CaretMap::onCanvas(const Box& box) const {
    std::array<Point, 4> corners = cornersOf(box);
    for (Point& corner : corners) corner = map_(corner);
    return corners;
}

std::size_t CaretMap::placeNearest(Point point) const {
    const Point own = inverse(map_).value_or(Affine{})(point);
    const auto gap = [&](const CaretStop& stop) {
        return std::pair{std::abs(lineAt(stop).centre().y - own.y), std::abs(stop.at.x - own.x)};
    };
    return std::ranges::min(stops_, {}, gap).offset;
}

Segment CaretMap::caretAt(std::size_t place) const {
    const auto next = std::ranges::lower_bound(stops_, place, {}, &CaretStop::offset);
    const Box line = lineAt(next != stops_.end() ? *next : stops_.back());
    return {map_(line.low), map_(line.high)};
}

std::vector<std::array<Point, 4>> CaretMap::highlightsOf(TextRange range) const {
    std::vector<std::array<Point, 4>> highlights;
    if (range.empty()) return highlights;
    Box line;
    for (const CaretStop& stop : stops_) {
        if (stop.offset < range.from || stop.offset > range.to) continue;
        if (!line.empty() && lineAt(stop).low.y != line.low.y) {
            // The line's end is selected too.
            line.high.x += size_ / 4;
            highlights.push_back(onCanvas(std::exchange(line, {})));
        }
        line = unite(line, lineAt(stop));
    }
    if (!line.empty()) highlights.push_back(onCanvas(line));
    return highlights;
}

bool CaretMap::frameHolds(Point point) const {
    const std::optional<Affine> back = inverse(map_);
    return back && box_.grown(size_ / 4).contains((*back)(point));
}

} // namespace rastrum::editor
