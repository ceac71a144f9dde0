// Shapes go through the smooth stages, except that small polygons and the bodies of single lines are common enough to
// have kernels that work out exact areas.

#include "engine/render/paint_smooth.hpp"

#include "engine/geometry/flatten.hpp"
#include "engine/raster/ellipse_outline.hpp"
#include "engine/raster/smooth/convex_sides.hpp"
#include "engine/raster/smooth/round_stroke.hpp"
#include "engine/render/kernels/smooth_line.hpp"
#include "engine/render/smooth_stages.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"

namespace rastrum {
namespace {

/// The contours are true to the curve within `margin` of the region.
template <class Smooth> Descents& flatContoursOf(Painter& painter, const Smooth& smooth, double margin) {
    constexpr double deepestSegment = 1.0 / 32;
    painter.path.clear();
    flattenKeepingArea(smooth, {deepestSegment, boxOf(painter.region).grown(margin)}, painter.path);
    return contoursOf(painter, painter.path, std::is_same_v<Smooth, Ellipse>);
}

void blendCapsule(Painter& painter, const Capsule& capsule, const Region& region, Color color) {
    for (int top = region.top; top < region.bottom; top += rowsInBand) {
        const Region band{region.left, top, region.right, std::min(top + rowsInBand, region.bottom)};
        traceConvex(capsule, band, painter.piece);
        addPiece(painter.unionGrid, painter.piece, band);
        blendCoverage(painter.surface, takeCoverage(painter.unionGrid, band), color);
    }
}

void blendSegment(Painter& painter, const Segment& segment, double radius, Color color) {
    const Region& region = painter.region;
    const Capsule capsule(segment.from, segment.to, radius);
    const Region body = stripRows(segment, radius, region);
    painter.unionGrid.prepare(painter.surface, region);
    if (body.empty()) return blendCapsule(painter, capsule, region, color);
    // Only the rows above and below the body hold the round ends, and need samples.
    blendCapsule(painter, capsule, {region.left, region.top, region.right, body.top}, color);
    blendStrip(painter.surface, Strip(segment, radius), body, color);
    blendCapsule(painter, capsule, {region.left, body.bottom, region.right, region.bottom}, color);
}

void blendPolygon(Painter& painter, std::span<const Point> points, Color color) {
    if (points.size() > mostCornersForAreas) return blendInside(painter, contoursOf(painter, points, true), color);
    blendArea(painter.surface, polygonBoundaries(points, painter.region), painter.region, color, painter.areaCells);
}

void blendEllipse(Painter& painter, const Ellipse& ellipse, Color color) {
    if (dot(ellipse.u, ellipse.u) + dot(ellipse.v, ellipse.v) > largestTracedOval * largestTracedOval)
        return blendInside(painter, flatContoursOf(painter, ellipse, 1), color);
    blendUnion(painter, std::array{ConvexPiece(Oval(asDrawn(ellipse, true)))}, color);
}

void blendStraightStroke(Painter& painter, std::span<const Point> points, bool closed, const Style& style) {
    const double radius = style.width / 2;
    if (radius == 0) return;
    if (points.size() <= 2)
        return blendSegment(painter, {settle(points.front()), settle(points.back())}, radius, style.color);
    if (style.join == Join::Round)
        return blendRoundStroke(painter, contoursOf(painter, points, closed), radius, style.color);
    std::vector<Point> path(points.begin(), points.end());
    for (Point& p : path) p = settle(p);
    blendUnion(painter,
               strokePieces(std::move(path), {style.width, style.join, closed}, boxOf(painter.region).grown(1)),
               style.color);
}

template <class Smooth> void blendCurvedStroke(Painter& painter, const Smooth& smooth, const Style& style) {
    const double radius = style.width / 2;
    if (radius > 0)
        blendRoundStroke(painter, flatContoursOf(painter, smooth, strokeInfluence(radius)), radius, style.color);
}

} // namespace

void paintSmooth(Painter& painter, const Shape& shape, const Style& style) {
    const auto paintPolygon = [&](std::span<const Point> points) {
        if (style.fill) blendPolygon(painter, points, *style.fill);
        blendStraightStroke(painter, points, true, style);
    };
    match(
        shape,
        [&](const Line& line) {
            blendStraightStroke(painter, std::array{line.from, line.to}, false, style);
        },
        [&](const Polyline& polyline) { blendStraightStroke(painter, polyline.points, false, style); },
        [&](const Polygon& polygon) { paintPolygon(polygon.points); },
        [&](const Rectangle& rectangle) { paintPolygon(cornersOf(rectangle)); },
        [&](const Ellipse& ellipse) {
            if (style.fill) blendEllipse(painter, ellipse, *style.fill);
            blendCurvedStroke(painter, ellipse, style);
        },
        [&](const Curve& curve) { blendCurvedStroke(painter, curve, style); }, [](const Empty&) {},
        [](const FloodFill&) {}, [](const Picture&) {}, [](const PathShape&) {}, [](const EllipseArc&) {},
        [](const RoundedRectangle&) {});
}

} // namespace rastrum
