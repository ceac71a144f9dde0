#include "engine/scene/shape_queries.hpp"

#include "engine/scene/canvas.hpp"
#include "engine/support/match.hpp"

namespace rastrum {
namespace {

template <class AnyShape> auto* findLineAlgorithm(AnyShape& shape) {
    decltype(&std::get<Line>(shape).algorithm) found = nullptr;
    std::visit(
        [&](auto& s) {
            if constexpr (requires { s.algorithm; }) found = &s.algorithm;
        },
        shape);
    return found;
}

template <class AnyShape> auto* findPoints(AnyShape& shape) {
    decltype(&std::get<Polygon>(shape).points) found = nullptr;
    std::visit(
        [&](auto& s) {
            if constexpr (requires { s.points; }) found = &s.points;
        },
        shape);
    return found;
}

Outline closedOutline(const std::array<Point, 4>& corners) { return {{corners.begin(), corners.end()}, true}; }

} // namespace

std::string_view kindName(const Shape& shape) {
    return match(
        shape, [](const Empty&) { return "empty shape"; }, [](const Line&) { return "line"; },
        [](const Polyline&) { return "polyline"; }, [](const Polygon&) { return "polygon"; },
        [](const Rectangle&) { return "rectangle"; },
        [](const Ellipse& e) { return isCircle(e) ? "circle" : "ellipse"; },
        [](const Curve& c) { return c.kind == CurveKind::Bezier ? "Bézier curve" : "B-spline"; },
        [](const FloodFill&) { return "flood fill"; }, [](const Picture&) { return "picture"; });
}

std::string_view algorithmName(LineAlgorithm algorithm) {
    return algorithm == LineAlgorithm::Dda ? "DDA" : "Bresenham";
}

std::string_view algorithmName(CurveKind kind) {
    return kind == CurveKind::Bezier ? "Bezier" : kind == CurveKind::CubicSpline ? "B-spline" : "Quadratic-B-spline";
}

std::string_view algorithmName(const Shape& shape) {
    if (const LineAlgorithm* algorithm = lineAlgorithmOf(shape)) return algorithmName(*algorithm);
    if (const auto* curve = std::get_if<Curve>(&shape)) return algorithmName(curve->kind);
    const auto* ellipse = std::get_if<Ellipse>(&shape);
    return ellipse != nullptr && isUpright(*ellipse) ? "MidPoint" : "";
}

LineAlgorithm* lineAlgorithmOf(Shape& shape) { return findLineAlgorithm(shape); }
const LineAlgorithm* lineAlgorithmOf(const Shape& shape) { return findLineAlgorithm(shape); }
std::vector<Point>* pointsOf(Shape& shape) { return findPoints(shape); }
const std::vector<Point>* pointsOf(const Shape& shape) { return findPoints(shape); }

bool canBeFilled(const Shape& shape) {
    return std::holds_alternative<Polygon>(shape) || std::holds_alternative<Rectangle>(shape) ||
           std::holds_alternative<Ellipse>(shape);
}

bool hasOutline(const Shape& shape) {
    return lineAlgorithmOf(shape) != nullptr || std::holds_alternative<Curve>(shape) ||
           std::holds_alternative<Ellipse>(shape);
}

Box controlBox(const Shape& shape) {
    return match(
        shape, [](const Empty&) { return Box{}; }, [](const Line& l) { return boxOf(l.from, l.to); },
        [](const Polyline& p) { return boxOf(p.points); }, [](const Polygon& p) { return boxOf(p.points); },
        [](const Rectangle& r) { return boxOf(r.from, r.to); }, [](const Ellipse& e) { return boxOf(e); },
        [](const Curve& c) { return boxOf(c.points); }, [](const FloodFill& f) { return boxOf(f.seed, f.seed); },
        [](const Picture& p) { return boxOf(cornersOf(p)); });
}

Box tightBox(const Shape& shape) {
    const Box rough = controlBox(shape);
    const auto* curve = std::get_if<Curve>(&shape);
    if (curve == nullptr || curve->points.size() < pointsNeeded(curve->kind)) return rough;
    Box box;
    const Flattening how{std::max(0.02, length(rough.size()) * 1e-5), rough};
    flatten(*curve, how, [&](std::span<const Point> vertices) { box = unite(box, boxOf(vertices)); });
    return box;
}

std::array<Point, 4> cornersOf(const Rectangle& rectangle) { return cornersOf(Box{rectangle.from, rectangle.to}); }

std::array<Point, 4> cornersOf(const Picture& picture) {
    std::array<Point, 4> corners = cornersOf(boxOf(picture.file->image.region()).grown(0.5));
    for (Point& corner : corners) corner = picture.placement(corner);
    return corners;
}

Outline outlineOf(const Shape& shape, const Flattening& how) {
    return match(
        shape, [](const Empty&) { return Outline{}; },
        [](const Line& l) {
            return Outline{{l.from, l.to}, false};
        },
        [](const Polyline& p) {
            return Outline{p.points, false};
        },
        [](const Polygon& p) {
            return Outline{p.points, true};
        },
        [](const Rectangle& r) { return closedOutline(cornersOf(r)); },
        [&](const Ellipse& e) {
            return Outline{flattened(e, how), true};
        },
        [&](const Curve& c) {
            return Outline{flattened(c, how), false};
        },
        [](const FloodFill& f) {
            return Outline{{f.seed}, false};
        },
        [](const Picture& p) { return closedOutline(cornersOf(p)); });
}

Region reachOf(const Primitive& primitive) {
    if (!primitive.visible || std::holds_alternative<Empty>(primitive.shape)) return {};
    if (std::holds_alternative<FloodFill>(primitive.shape)) return largestCanvas;
    const Style& style = primitive.style;
    const double halfWidth = style.width / 2 * (style.join == Join::Miter ? miterLimit : 1);
    const Box box = controlBox(primitive.shape).grown(halfWidth + 0.75);
    const Region reach = intersect(nearestRegion(box), largestCanvas);
    return reach.empty() ? Region{} : reach;
}

} // namespace rastrum
