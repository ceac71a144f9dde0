#include "engine/scene/shape_changes.hpp"

#include "engine/geometry/cohen_sutherland.hpp"
#include "engine/geometry/liang_barsky.hpp"
#include "engine/geometry/sutherland_hodgman.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

template <class WithPoints> Shape withPointsMapped(WithPoints shape, const Affine& map) {
    for (Point& p : shape.points) p = map(p);
    return shape;
}

Polygon asPolygon(const Rectangle& rectangle) {
    const std::array<Point, 4> corners = cornersOf(rectangle);
    return {{corners.begin(), corners.end()}, rectangle.algorithm};
}

Result<Shape> clippedLine(const Line& line, const Clip& clip) {
    if (clip.algorithm == ClipAlgorithm::SutherlandHodgman) {
        return Failure{"Sutherland-Hodgman clips polygons; a line takes Cohen-Sutherland or Liang-Barsky"};
    }
    const Segment whole{line.from, line.to};
    const std::optional<Segment> kept = clip.algorithm == ClipAlgorithm::CohenSutherland
                                            ? cohenSutherland(whole, clip.window)
                                            : liangBarsky(whole, clip.window);
    return kept ? Shape(Line{kept->from, kept->to, line.algorithm}) : Shape(Empty{});
}

Shape clippedPolygon(const Polygon& polygon, const Box& window) {
    std::vector<Point> kept = sutherlandHodgman(polygon.points, window);
    return kept.empty() ? Shape(Empty{}) : Shape(Polygon{std::move(kept), polygon.algorithm});
}

} // namespace

Shape transformed(Shape shape, const Affine& map) {
    return match(
        shape, [](Empty& e) -> Shape { return e; },
        [&](Line& l) -> Shape {
            return Line{map(l.from), map(l.to), l.algorithm};
        },
        [&](Polyline& p) { return withPointsMapped(std::move(p), map); },
        [&](Polygon& p) { return withPointsMapped(std::move(p), map); },
        [&](Rectangle& r) -> Shape {
            if (map.keepsAxes()) return Rectangle{map(r.from), map(r.to), r.algorithm};
            return withPointsMapped(asPolygon(r), map);
        },
        [&](Ellipse& e) -> Shape {
            return Ellipse{map(e.centre), map.vector(e.u), map.vector(e.v)};
        },
        [&](Curve& c) { return withPointsMapped(std::move(c), map); },
        [&](FloodFill& f) -> Shape {
            return FloodFill{map(f.seed), f.connectivity};
        },
        [&](Picture& p) -> Shape {
            return Picture{p.file, compose(p.placement, map)};
        });
}

std::string_view algorithmName(ClipAlgorithm algorithm) {
    constexpr std::array names{"Cohen-Sutherland", "Liang-Barsky", "Sutherland-Hodgman"};
    return names[static_cast<std::size_t>(algorithm)];
}

bool canBeClipped(const Shape& shape) {
    return std::holds_alternative<Line>(shape) || std::holds_alternative<Polygon>(shape) ||
           std::holds_alternative<Rectangle>(shape);
}

Result<Shape> clipped(const Shape& shape, const Clip& clip) {
    if (const auto* line = std::get_if<Line>(&shape)) return clippedLine(*line, clip);
    if (const auto* polygon = std::get_if<Polygon>(&shape)) return clippedPolygon(*polygon, clip.window);
    if (const auto* r = std::get_if<Rectangle>(&shape)) {
        if (!boxOf(r->from, r->to).touches(clip.window)) return Shape(Empty{});
        return Shape(Rectangle{clip.window.clamp(r->from), clip.window.clamp(r->to), r->algorithm});
    }
    if (std::holds_alternative<Empty>(shape)) return shape;
    return Failure{
        fmt::format("cannot clip this {}: only lines, polygons and rectangles can be clipped", kindName(shape))};
}

} // namespace rastrum
