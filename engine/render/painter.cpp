#include "engine/render/painter.hpp"

#include "engine/render/paint_fill.hpp"
#include "engine/render/paint_picture.hpp"
#include "engine/render/paint_smooth.hpp"
#include "engine/render/paint_stroke.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"

namespace rastrum {

void paint(Painter& painter, const Primitive& primitive) {
    const Style& style = primitive.style;
    if (style.antialias && hasOutline(primitive.shape)) return paintSmooth(painter, primitive.shape, style);
    const auto paintPolygon = [&](std::span<const Point> points, LineAlgorithm algorithm) {
        fillPolygon(painter, points, style);
        strokePath(painter, {points, true, algorithm}, style);
    };
    match(
        primitive.shape, [](const Empty&) {}, [&](const Line& line) { strokeLine(painter, line, style); },
        [&](const Polyline& polyline) {
            strokePath(painter, {polyline.points, false, polyline.algorithm}, style);
        },
        [&](const Polygon& polygon) { paintPolygon(polygon.points, polygon.algorithm); },
        [&](const Rectangle& rectangle) { paintPolygon(cornersOf(rectangle), rectangle.algorithm); },
        [&](const Ellipse& ellipse) {
            fillEllipse(painter, ellipse, style);
            strokeEllipse(painter, ellipse, style);
        },
        [&](const Curve& curve) { strokeCurve(painter, curve, style); }, [](const FloodFill&) {},
        [&](const Picture& picture) { paintPicture(painter, picture); });
}

} // namespace rastrum
