// A shape becomes contours, the contours or their stroke become sides, the sides cover samples, and the coverage is
// blended, band by band. Small polygons and the bodies of single lines are common enough to have exact areas instead.

#include "engine/render/paint_smooth.hpp"

#include "engine/geometry/flatten.hpp"
#include "engine/raster/ellipse_outline.hpp"
#include "engine/raster/outline/nonzero_boundary.hpp"
#include "engine/raster/smooth/convex_sides.hpp"
#include "engine/raster/smooth/round_stroke.hpp"
#include "engine/render/kernels/smooth_line.hpp"
#include "engine/render/paint_path.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"

namespace rastrum {
namespace {

/// The contours live in the painter until the next call.
Descents& contoursOf(Painter& painter, std::span<const Point> points, bool closed) {
    painter.contours.points.clear();
    painter.contours.all.clear();
    addContour(painter.contours, points, closed);
    return painter.contours;
}

/// They are true to the curve within `margin` of the region.
template <class Smooth> Descents& flatContoursOf(Painter& painter, const Smooth& smooth, double margin) {
    constexpr double deepestSegment = 1.0 / 32;
    painter.path.clear();
    flattenKeepingArea(smooth, {deepestSegment, boxOf(painter.region).grown(margin)}, painter.path);
    return contoursOf(painter, painter.path, std::is_same_v<Smooth, Ellipse>);
}

template <class Grid, class HeightsOf, class Cover>
void blendInBands(Painter& painter, Grid& grid, std::size_t parts, HeightsOf&& heightsOf, Cover&& cover, Color color) {
    if (painter.region.empty()) return;
    grid.prepare(painter.surface, painter.region);
    painter.sweep.run(painter.region, parts, heightsOf, cover,
                      [&](const Region& band) { blendCoverage(painter.surface, takeCoverage(grid, band), color); });
}

Heights heightsOf(const Descents& contours, std::size_t i, double margin) {
    return {contours.at(contours.all[i].top).y - margin, contours.at(contours.all[i].bottom).y + margin};
}

/// By the even-odd rule. The contours must be closed, and are used up.
void blendInside(Painter& painter, Descents& contours, Color color) {
    const auto cover = [&](std::size_t i, const Region& band) {
        traceDescent(contours, contours.all[i], band, painter.piece.left);
        addSide(painter.evenOddGrid, painter.piece.left, band);
    };
    blendInBands(
        painter, painter.evenOddGrid, contours.all.size(), [&](std::size_t i) { return heightsOf(contours, i, 0); },
        cover, color);
}

/// Everything within `radius` of the contours, which are used up.
void blendRoundStroke(Painter& painter, Descents& contours, double radius, Color color) {
    const auto cover = [&](std::size_t i, const Region& band) {
        strokeDescent(painter.stroker, contours, contours.all[i], radius, band,
                      [&](const Piece& piece) { addPiece(painter.unionGrid, piece, band); });
    };
    blendInBands(
        painter, painter.unionGrid, contours.all.size(), [&](std::size_t i) { return heightsOf(contours, i, radius); },
        cover, color);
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

Descents& contoursOf(Painter& painter, std::span<const std::vector<Point>> lines, bool closed) {
    Descents& contours = contoursOf(painter, std::span<const Point>(), closed);
    for (const std::vector<Point>& line : lines) addContour(contours, line, closed);
    return contours;
}

} // namespace

void blendPolygons(Painter& painter, std::span<const std::vector<Point>> polygons, FillRule rule, Color color) {
    if (rule == FillRule::EvenOdd) return blendInside(painter, contoursOf(painter, polygons, true), color);
    const std::vector<EdgeStretch> boundary = nonzeroBoundary(polygons, painter.region);
    const auto heights = [&](std::size_t i) { return Heights{boundary[i].top, boundary[i].bottom}; };
    const auto cover = [&](std::size_t i, const Region& band) {
        const auto& [edge, top, bottom] = boundary[i];
        painter.piece.left.start(top, band);
        painter.piece.left.followLine(bottom, edge.from, slantOf(edge.to - edge.from));
        addSide(painter.evenOddGrid, painter.piece.left, band);
    };
    blendInBands(painter, painter.evenOddGrid, boundary.size(), heights, cover, color);
}

void blendNear(Painter& painter, std::span<const std::vector<Point>> lines, double radius, Color color) {
    blendRoundStroke(painter, contoursOf(painter, lines, false), radius, color);
}

void blendUnion(Painter& painter, std::span<const ConvexPiece> pieces, Color color) {
    const auto heights = [&](std::size_t i) {
        return std::visit([](const auto& convex) { return Heights{convex.top(), convex.bottom()}; }, pieces[i]);
    };
    const auto cover = [&](std::size_t i, const Region& band) {
        std::visit([&](const auto& convex) { traceConvex(convex, band, painter.piece); }, pieces[i]);
        addPiece(painter.unionGrid, painter.piece, band);
    };
    blendInBands(painter, painter.unionGrid, pieces.size(), heights, cover, color);
}

void paintSmooth(Painter& painter, const Shape& shape, const Style& style) {
    const auto paintPolygon = [&](std::span<const Point> points) {
        if (style.fill) blendPolygon(painter, points, *style.fill);
        blendStraightStroke(painter, points, true, style);
    };
    const auto byContours = [&] { paintAsPath(painter, shape, style); };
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
        [&](const Curve& curve) { blendCurvedStroke(painter, curve, style); }, [&](const PathShape&) { byContours(); },
        [&](const EllipseArc&) { byContours(); }, [&](const RoundedRectangle&) { byContours(); }, [](const Empty&) {},
        [](const FloodFill&) {}, [](const Picture&) {}, [](const TextShape&) {}, [](const Group&) {});
}

} // namespace rastrum
