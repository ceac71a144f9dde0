#include "engine/figures/labels.hpp"

#include "engine/geometry/liang_barsky.hpp"

namespace rastrum {
namespace {

double overlapOf(const Box& a, const Box& b) {
    return std::max(0.0, std::min(a.high.x, b.high.x) - std::max(a.low.x, b.low.x)) *
           std::max(0.0, std::min(a.high.y, b.high.y) - std::max(a.low.y, b.low.y));
}

} // namespace

void Labels::add(Point at, std::string words, Color color) {
    constexpr std::size_t mostLabels = 40;
    if (words.empty() || !frame_.contains(at) || labels_.size() == mostLabels) return;
    labels_.push_back({at, std::move(words), color});
    keepClear(Box{at, at}.grown(4));
}

double Labels::costOf(const Box& place) const {
    constexpr double costOfLine = 60;
    double cost = 4 * (place.size().x * place.size().y - overlapOf(place, frame_));
    for (const Box& box : taken_) cost += overlapOf(place, box);
    for (const Segment& line : lines_) cost += liangBarsky(line, place) ? costOfLine : 0;
    return cost;
}

Box Labels::placeFor(Point at, Point size) const {
    Box best;
    double least = std::numeric_limits<double>::infinity();
    for (const double gap : {5, 16, 30, 48, 70}) {
        for (const Point side : {Point{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {0, -1}, {0, 1}, {1, 0}, {-1, 0}}) {
            const Point centre = at + Point{side.x * (gap + size.x / 2), side.y * (gap + size.y / 2)};
            const Box place{centre - size / 2, centre + size / 2};
            if (const double cost = costOf(place) + gap; cost < least) {
                least = cost;
                best = place;
            }
        }
    }
    return best;
}

void Labels::draw(Sheet& sheet) {
    constexpr double size = 13;
    for (const Label& label : labels_) {
        const Box place = placeFor(label.at, {sheet.widthOf(label.words, size) + 6, size + 4});
        keepClear(place);
        sheet.group("label", [&] {
            if (const Point nearest = place.clamp(label.at); distance(nearest, label.at) > 10)
                sheet.stroke("leader", Line{label.at, nearest}, {label.color, 0.75});
            sheet.fill("backing", RoundedRectangle{place.low, place.high, {3, 3}}, {255, 255, 255, 225});
            sheet.write("words", place.centre(), label.words, {size, label.color, Align::Centre});
        });
    }
}

} // namespace rastrum
