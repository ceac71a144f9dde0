#include "engine/reshaping/grid_fitting.hpp"

#include "engine/geometry/path/track.hpp"
#include "engine/groups/tree.hpp"
#include "engine/reshaping/axis_fit.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/scene/validation.hpp"
#include "engine/support/progress.hpp"

#include <numeric>

namespace rastrum {
namespace {

using Axis = double Point::*;

Axis across(Axis axis) { return axis == &Point::x ? &Point::y : &Point::x; }

/// A hairline stays one.
double fittedWidth(const Style& style) {
    return style.width < 0.5 ? style.width : std::floor(style.width + 0.5 + 1e-3);
}

/// Cut where it turns back along x or y, so that each extreme is a node.
std::vector<Track> splitAtExtremes(const Track& track) {
    constexpr int samples = 16;
    constexpr double leastPart = 0.02;
    std::vector<double> cuts;
    for (const Axis axis : {&Point::x, &Point::y}) {
        for (int i = 0; i < samples && !track.isStraight(); ++i) {
            double low = 1.0 * i / samples;
            double high = (i + 1.0) / samples;
            const bool rises = velocityAt(track, low).*axis > 0;
            if (rises == (velocityAt(track, high).*axis > 0)) continue;
            while (high - low > 1e-9)
                ((velocityAt(track, (low + high) / 2).*axis > 0) == rises ? low : high) = (low + high) / 2;
            const double at = pointAt(track, low).*axis;
            if (std::min(std::abs(at - track.from().*axis), std::abs(at - track.to().*axis)) > leastPart)
                cuts.push_back(low);
        }
    }
    std::ranges::sort(cuts);
    std::vector<Track> parts;
    double from = 0;
    parts.reserve(cuts.size() + 1);
    for (const double cut : cuts) parts.push_back(partOf(track, std::exchange(from, cut), cut));
    parts.push_back(cuts.empty() ? track : partOf(track, from, 1));
    return parts;
}

std::vector<Track> monotoneTracks(const Contour& contour) {
    std::vector<Track> tracks;
    for (const Track& track : tracksOf(contour)) std::ranges::move(splitAtExtremes(track), std::back_inserter(tracks));
    return tracks;
}

/// Where a shape's outline is square to the axis, and how far it stays near to that.
struct Flat {
    double at = 0;
    double from = 0;
    double to = 0;
    double weight = 0;
};

void addFlats(const Track& track, Axis axis, std::vector<Flat>& flats) {
    const Axis other = across(axis);
    const auto add = [&](Point a, Point b, double share) {
        const auto [from, to] = std::minmax(a.*other, b.*other);
        if (to - from > 0.05) flats.push_back({a.*axis, from, to, (to - from) * share});
    };
    if (track.isStraight()) {
        if (std::abs(track.to().*axis - track.from().*axis) < 0.03) add(track.from(), track.to(), 1);
        return;
    }
    for (const double end : {0.0, 1.0}) {
        const Point heading = unit(velocityAt(track, std::clamp(end, 1e-4, 1 - 1e-4)));
        if (std::abs(heading.*axis) < 0.08) add(end == 0 ? track.from() : track.to(), pointAt(track, 0.5), 0.6);
    }
}

struct AxisEdges {
    std::vector<GridEdge> edges;
    std::vector<Stem> stems;

    /// A stem is from a flat to the next that faces it, and from a contour's first to its last.
    void addShape(const Primitive& primitive, Axis axis) {
        constexpr std::size_t mostSearched = 32;
        const Style& style = primitive.style;
        const double width = fittedWidth(style);
        const double phase = width == 0 || std::fmod(width, 2) == 0 ? 0.5 : 0;
        std::vector<Flat> flats;
        std::vector<std::pair<std::size_t, std::size_t>> ofContours;
        for (const Contour& contour : pathOf(primitive.shape)) {
            const std::size_t first = flats.size();
            const std::vector<Track> tracks = monotoneTracks(contour);
            for (const Track& track : tracks) addFlats(track, axis, flats);
            if (flats.size() > first) ofContours.emplace_back(first, flats.size());
            if (width >= 1 && !contour.closed && !tracks.empty()) addEnds(tracks, style, phase, axis);
        }
        const std::size_t base = edges.size();
        std::vector<std::size_t> order;
        for (const Flat& flat : flats) {
            order.push_back(order.size());
            edges.push_back({flat.at, phase, flat.weight});
        }
        const auto placeOf = [&](std::size_t i) { return flats[i].at; };
        for (const auto& [first, end] : ofContours) {
            const auto [least, most] = std::ranges::minmax(std::span(order).subspan(first, end - first), {}, placeOf);
            stems.push_back({base + least, base + most, Stem::Kind::Extent});
            addSteps(base + first, base + end);
        }
        std::ranges::stable_sort(order, {}, placeOf);
        for (std::size_t i = 0; i < order.size(); ++i) {
            const Flat& flat = flats[order[i]];
            const auto near = std::span(order).subspan(i + 1, std::min(mostSearched, order.size() - i - 1));
            const auto facing = std::ranges::find_if(near, [&](std::size_t k) {
                return flats[k].at - flat.at > 0.1 &&
                       std::min(flat.to, flats[k].to) - std::max(flat.from, flats[k].from) > 0.05;
            });
            if (facing != near.end()) stems.push_back({base + order[i], base + *facing});
        }
    }

    /// Equal steps get equal widths, which keeps a plus sign a plus wherever it lies.
    void addSteps(std::size_t first, std::size_t end) {
        constexpr double widest = 10;
        constexpr double slack = 0.05;
        std::vector<std::size_t> order(end - first);
        std::iota(order.begin(), order.end(), first);
        const auto at = [&](std::size_t i) { return edges[i].at; };
        std::ranges::stable_sort(order, {}, at);
        const auto coincide = [&](std::size_t a, std::size_t b) { return at(b) - at(a) < slack; };
        order.erase(std::unique(order.begin(), order.end(), coincide), order.end());
        const double sum = at(order.front()) + at(order.back());
        const auto mirrors = [&](std::size_t a, std::size_t b) { return std::abs(at(a) + at(b) - sum) < slack; };
        if (order.size() < 3 || at(order.back()) - at(order.front()) > widest ||
            !std::equal(order.begin(), order.end(), order.rbegin(), mirrors))
            return;
        for (std::size_t i = 1; i < order.size(); ++i) stems.push_back({order[i - 1], order[i], Stem::Kind::Step});
    }

    /// A stroke that ends along the axis has an edge there.
    void addEnds(std::span<const Track> tracks, const Style& style, double phase, Axis axis) {
        for (const Track& track : {tracks.front(), reversed(tracks.back())}) {
            if (std::abs(unit(velocityAt(track, 1e-4)).*axis) > 0.999)
                edges.push_back({track.from().*axis, style.details->cap == Cap::Butt ? 0.5 : phase, style.width / 2});
        }
    }
};

struct GridFit {
    AxisFit x;
    AxisFit y;

    Point operator()(Point p) const { return {x(p.x), y(p.y)}; }

    /// The upright map that takes both points where they belong. Along a side too short to tell a scale by, it only
    /// moves.
    Affine between(Point a, Point b) const {
        const auto factor = [&](Axis axis) {
            return std::abs(b.*axis - a.*axis) < 0.1 ? 1 : ((*this)(b).*axis - (*this)(a).*axis) / (b.*axis - a.*axis);
        };
        return compose(scaling(a, factor(&Point::x), factor(&Point::y)), translation((*this)(a)-a));
    }

    /// A curve is stretched between its nodes as a whole, which keeps its tangents upright where they were.
    Contour operator()(const Contour& contour) const {
        Contour fitted{(*this)(contour.start), {}, contour.closed};
        for (const Track& track : monotoneTracks(contour)) {
            const Contour part = mapped(contourOf(std::array{track}, false), between(track.from(), track.to()));
            fitted.segments.insert(fitted.segments.end(), part.segments.begin(), part.segments.end());
            if (!fitted.segments.empty()) fitted.segments.back().to = (*this)(track.to());
        }
        const bool closesItself = contour.closed && contour.end() != contour.start;
        if (closesItself && fitted.segments.size() > 1) fitted.segments.pop_back();
        return fitted;
    }

    Shape operator()(Shape shape) const {
        const auto fitAll = [&](auto&... points) { ((points = (*this)(points)), ...); };
        if (auto* const path = std::get_if<PathShape>(&shape)) {
            for (Contour& contour : path->contours) contour = (*this)(contour);
        } else if (auto* const line = std::get_if<Line>(&shape)) {
            fitAll(line->from, line->to);
        } else if (auto* const box = std::get_if<Rectangle>(&shape)) {
            fitAll(box->from, box->to);
        } else if (auto* const rounded = std::get_if<RoundedRectangle>(&shape);
                   rounded != nullptr && rounded->placement.isUsual()) {
            fitAll(rounded->from, rounded->to);
        } else if (auto* const text = std::get_if<TextShape>(&shape)) {
            text->placement.origin = centreOf(nearestPixel(text->placement.origin));
        } else if (lineAlgorithmOf(shape) != nullptr) {
            for (Point& p : *pointsOf(shape)) fitAll(p);
        } else {
            const Box whole = tightBox(shape);
            return transformed(std::move(shape), between(whole.low, whole.high));
        }
        return shape;
    }
};

} // namespace

void fitToGrid(const SceneEditor& editor, std::span<const Key> keys) {
    const Scene& scene = editor.scene;
    std::vector<Key> shapes = shapesWithin(scene, outermostOf(scene, {keys.begin(), keys.end()}));
    std::erase_if(shapes,
                  [&](Key key) { return !scene.at(key).style.antialias || !canBeClipped(scene.at(key).shape); });
    const auto fitAlong = [&](Axis axis) {
        AxisEdges found;
        for (const Key key : shapes) {
            stopIfCancelled();
            if (hasOutline(scene.at(key).shape) && scene.isShown(key)) found.addShape(scene.at(key), axis);
        }
        return AxisFit(found.edges, found.stems);
    };
    const GridFit fit{fitAlong(&Point::x), fitAlong(&Point::y)};
    for (const Key key : shapes) {
        Primitive primitive = scene.at(key);
        primitive.shape = fit(std::move(primitive.shape));
        if (hasOutline(primitive.shape)) primitive.style.width = fittedWidth(primitive.style);
        if (primitive != scene.at(key) && !validate(primitive)) editor.apply(SetPrimitive{key, std::move(primitive)});
    }
}

} // namespace rastrum
