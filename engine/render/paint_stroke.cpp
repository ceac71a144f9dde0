#include "engine/render/paint_stroke.hpp"

#include "engine/raster/bresenham.hpp"
#include "engine/raster/curve_chain.hpp"
#include "engine/raster/dda.hpp"
#include "engine/raster/ellipse_outline.hpp"
#include "engine/render/kernels/curve.hpp"
#include "engine/render/kernels/ellipse.hpp"
#include "engine/render/kernels/line.hpp"
#include "engine/render/kernels/wide_line.hpp"

namespace rastrum {
namespace {

/// How closely a wide stroke follows a curve.
constexpr double flatness = 1.0 / 256;

bool isThin(const Style& style) { return style.width <= 1; }

/// `draw(plot)` may plot a pixel twice. That does no harm in an opaque colour; any other goes through the stencil.
template <class Draw> void paintPixels(Painter& painter, Color color, Draw&& draw) {
    if (color.a == 255)
        return draw([surface = painter.surface, ink = pack(color)](Pixel p) { *surface.at(p.x, p.y) = ink; });
    painter.stencil.cover(painter.region);
    draw([&](Pixel p) { painter.stencil.add({p.y, p.x, p.x + 1}); });
    painter.stencil.drain([&](const Span& span) { paintSpan(painter.surface, span, color); });
}

template <class Plot> void plotLine(Pixel a, Pixel b, LineAlgorithm algorithm, const Region& region, Plot&& plot) {
    if (algorithm == LineAlgorithm::Dda) dda(a, b, region, [&](const DdaStep& step) { plot(step.pixel); });
    else bresenham(a, b, region, [&](const BresenhamStep& step) { plot(step.pixel); });
}

void storeThinLine(const Painter& painter, Pixel a, Pixel b, LineAlgorithm algorithm, Rgba ink) {
    const LineWalk walk = lineWalk(a, b, algorithm);
    if (walk.major > longestFixedPointLine) {
        return plotLine(a, b, algorithm, painter.region, [&](Pixel p) { *painter.surface.at(p.x, p.y) = ink; });
    }
    const bool whole = painter.region.contains(regionOf(a, b));
    storeLine(painter.surface, walk, whole ? StepRange{0, walk.major} : visibleSteps(walk, painter.region), ink);
}

void strokeThinPath(Painter& painter, const StraightPath& path, Color color) {
    const std::span<const Pixel> vertices = roundedVertices(painter, path.points);

    if (color.a == 255)
        return forEachEdge(vertices, path.closed,
                           [&](Pixel a, Pixel b) { storeThinLine(painter, a, b, path.algorithm, pack(color)); });
    paintPixels(painter, color, [&](auto plot) {
        forEachEdge(vertices, path.closed,
                    [&](Pixel a, Pixel b) { plotLine(a, b, path.algorithm, painter.region, plot); });
    });
}

/// `hull` is a box that holds the curve.
template <class Smooth> void strokeThinCurve(Painter& painter, const Smooth& smooth, const Box& hull, Color color) {
    const Region reach = nearestRegion(hull.grown(0.25));
    if (color.a != 255 || reach.left < painter.region.left || reach.right > painter.region.right)
        return paintPixels(painter, color, [&](auto plot) { plotChain(smooth, painter.region, plot); });
    curveChain(smooth, painter.region, [&painter, color](std::span<const PixelRun> runs) {
        storeRuns(painter.surface, runs, painter.region, pack(color));
    });
}

void strokeSegment(Painter& painter, const Segment& segment, const Style& style) {
    const Capsule capsule(segment.from, segment.to, style.width / 2);
    if (style.color.a == 255) return storeCapsule(painter.surface, capsule, painter.region, style.color);
    convexSpans(capsule, painter.region, [&](const Span& span) { paintSpan(painter.surface, span, style.color); });
}

void strokeWidePath(Painter& painter, std::vector<Point> path, const StrokeGeometry& geometry, const Style& style) {
    const std::vector<ConvexPiece> pieces = strokePieces(std::move(path), geometry, boxOf(painter.region).grown(1));
    painter.stencil.cover(painter.region);
    for (const ConvexPiece& piece : pieces) {
        std::visit(
            [&](const auto& convex) {
                convexSpans(convex, painter.region, [&](const Span& span) { painter.stencil.add(span); });
            },
            piece);
    }
    painter.stencil.drain([&](const Span& span) { paintSpan(painter.surface, span, style.color); });
}

template <class Smooth> void strokeWideCurve(Painter& painter, const Smooth& smooth, const Style& style) {
    std::vector<Point> path = flattened(smooth, {flatness, boxOf(painter.region).grown(style.width / 2 + 2)});
    // Flattening blurs a tie by up to `flatness`. Moving the path by more lets the top-left rule decide it.
    for (Point& p : path) p = p - Point{flatness, flatness} * 1.5;
    strokeWidePath(painter, std::move(path), {style.width, Join::Round, false}, style);
}

} // namespace

void strokeLine(Painter& painter, const Line& line, const Style& style) {
    if (isPlainStroke(style)) {
        return storeThinLine(painter, nearestPixel(line.from), nearestPixel(line.to), line.algorithm,
                             pack(style.color));
    }
    strokePath(painter, {std::array{line.from, line.to}, false, line.algorithm}, style);
}

void strokePath(Painter& painter, const StraightPath& path, const Style& style) {
    if (style.width == 0) return;
    if (isThin(style)) return strokeThinPath(painter, path, style.color);
    if (path.points.size() <= 2)
        return strokeSegment(painter, {asDrawn(path.points.front(), false), asDrawn(path.points.back(), false)}, style);
    std::vector<Point> vertices;
    vertices.reserve(path.points.size());
    for (const Point p : path.points) vertices.push_back(asDrawn(p, false));
    strokeWidePath(painter, std::move(vertices), {style.width, style.join, path.closed}, style);
}

void strokeEllipse(Painter& painter, const Ellipse& ellipse, const Style& style) {
    if (style.width == 0) return;
    if (isThin(style)) {
        if (!isUpright(ellipse)) return strokeThinCurve(painter, ellipse, boxOf(ellipse), style.color);
        const Region box = roundedBox(ellipse);
        if (style.color.a == 255 && std::max(box.width(), box.height()) <= largestStoredEllipse)
            return storeEllipse(painter.surface, box, painter.region, pack(style.color));
        return paintPixels(painter, style.color, [&](auto plot) { ellipseOutline(box, painter.region, plot); });
    }
    const Ellipse drawn = asDrawn(ellipse, false);
    if (!isCircle(drawn)) return strokeWideCurve(painter, drawn, style);
    ringSpans(drawn.centre, length(drawn.u), style.width / 2, painter.region,
              [&](const Span& span) { paintSpan(painter.surface, span, style.color); });
}

void strokeCurve(Painter& painter, const Curve& curve, const Style& style) {
    if (style.width == 0) return;
    if (isThin(style)) strokeThinCurve(painter, curve, boxOf(curve.points), style.color);
    else strokeWideCurve(painter, curve, style);
}

} // namespace rastrum
