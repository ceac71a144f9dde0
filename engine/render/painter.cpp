#include "engine/render/painter.hpp"

#include "engine/render/paint_fill.hpp"
#include "engine/render/paint_gradient.hpp"
#include "engine/render/paint_path.hpp"
#include "engine/render/paint_picture.hpp"
#include "engine/render/paint_smooth.hpp"
#include "engine/render/paint_stroke.hpp"
#include "engine/render/paint_text.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"

namespace rastrum {
namespace {

/// By the shape's own algorithms, which know no details of a style and no bevels.
void paintPlainly(Painter& painter, const Shape& shape, const Style& style) {
    if (style.antialias && hasOutline(shape)) return paintSmooth(painter, shape, style);
    const auto paintPolygon = [&](std::span<const Point> points, LineAlgorithm algorithm) {
        fillPolygon(painter, points, style);
        strokePath(painter, {points, true, algorithm}, style);
    };
    match(
        shape, [](const Empty&) {}, [](const Group&) {}, [&](const Line& line) { strokeLine(painter, line, style); },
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
        [&](const Picture& picture) { paintPicture(painter, picture); },
        [&](const TextShape& text) { paintText(painter, text, style); },
        [&](const PathShape&) { paintAsPath(painter, shape, style); },
        [&](const EllipseArc&) { paintAsPath(painter, shape, style); },
        [&](const RoundedRectangle&) { paintAsPath(painter, shape, style); });
}

} // namespace

void paint(Painter& painter, const Primitive& primitive) {
    if (hasGradient(primitive.style)) paintWithGradients(painter, primitive);
    else paint(painter, primitive.shape, primitive.style);
}

void paint(Painter& painter, const Shape& shape, const Style& style) {
    if ((style.details.isUsual() && style.join != Join::Bevel) || isDrawnAsPath(shape) || !hasOutline(shape))
        return paintPlainly(painter, shape, style);

    // A detail that does not bear on the fill, or on the stroke, moves none of its pixels.
    if (partsThatMatter(shape, style).fillRule && style.details->fillRule == FillRule::NonZero)
        fillAsPath(painter, shape, style);
    else paintPlainly(painter, shape, {style.color, style.fill, Join::Round, style.antialias, 0});
    if (needsPathStroke(shape, style)) strokeAsPath(painter, shape, style);
    else paintPlainly(painter, shape, {style.color, std::nullopt, style.join, style.antialias, style.width});
}

} // namespace rastrum
