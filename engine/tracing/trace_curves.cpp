#include "engine/geometry/bezier.hpp"
#include "engine/geometry/bspline.hpp"
#include "engine/language/translate.hpp"
#include "engine/raster/curve_chain.hpp"
#include "engine/tracing/tracers.hpp"

namespace rastrum {
namespace {

template <class Smooth> std::vector<Pixel> chainPixels(const Smooth& smooth, const Region& region) {
    std::vector<Pixel> pixels;
    plotChain(smooth, region, [&](Pixel p) {
        if (pixels.size() < mostTraceSteps) pixels.push_back(p);
    });
    return pixels;
}

CurveVertex nearestOnSegment(const std::vector<CurveVertex>& path, std::size_t index, Point p) {
    const CurveVertex& from = path[index];
    const CurveVertex& to = path[std::min(index + 1, path.size() - 1)];
    const Point nearest = nearestOn({from.point, to.point}, p);
    const double whole = distance(from.point, to.point);
    return {nearest, from.t + (whole > 0 ? (to.t - from.t) * distance(from.point, nearest) / whole : 0)};
}

/// Moves `index` on to the stretch of the path that the chain's next pixel stands for.
CurveVertex follow(const std::vector<CurveVertex>& path, std::size_t& index, Point pixel) {
    constexpr double onCurve = 0.85;
    const auto gap = [&](std::size_t i) { return distance(nearestOnSegment(path, i, pixel).point, pixel); };
    std::size_t found = index;
    while (found < path.size() && gap(found) > onCurve) ++found;
    if (found < path.size()) index = found;
    while (index + 1 < path.size() && gap(index + 1) < gap(index)) ++index;
    return nearestOnSegment(path, index, pixel);
}

template <std::size_t Order, class Visit> void visitDeBoor(const Curve& curve, double t, Visit&& visit) {
    const double span = std::clamp(std::floor(t), 0.0, lastParameter(curve) - 1);
    std::array<Point, Order> points;
    std::copy_n(&curve.points[static_cast<std::size_t>(span)], Order, points.begin());
    std::array<double, Order - 1> parameters{};
    parameters.fill(t - span);
    deBoor(points, parameters, visit);
}

} // namespace

double lastParameter(const Curve& curve) {
    return curve.kind == CurveKind::Bezier ? 1
                                           : std::max(0.0, static_cast<double>(curve.points.size() + 1) -
                                                               static_cast<double>(pointsNeeded(curve.kind)));
}

std::vector<std::vector<Point>> constructionAt(const Curve& curve, double t) {
    std::vector<std::vector<Point>> levels;
    if (curve.points.size() < pointsNeeded(curve.kind)) return levels;
    const auto keep = [&](std::span<const Point> level) { levels.emplace_back(level.begin(), level.end()); };
    if (curve.kind == CurveKind::Bezier) deCasteljau(curve.points, t, keep);
    else if (curve.kind == CurveKind::CubicSpline) visitDeBoor<4>(curve, t, keep);
    else visitDeBoor<3>(curve, t, keep);
    return levels;
}

const Curve* constructedCurve(const Trace& trace, const Shape& shape) {
    return !trace.clip && std::ranges::count(trace.columns, "t") > 0 ? std::get_if<Curve>(&shape) : nullptr;
}

Trace traceCurve(const Curve& curve, const Region& region) {
    const bool bezier = curve.kind == CurveKind::Bezier;
    Trace trace{bezier ? tr("Bézier curve by de Casteljau") : tr("B-spline by de Boor"),
                {"k", "t", tr("real x"), tr("real y"), "x", "y"}};
    const std::size_t levels = (bezier ? curve.points.size() : pointsNeeded(curve.kind)) - 1;
    const std::vector<CurveVertex> path = flattenedWithParameters(curve, {0.01, boxOf(region).grown(2)});
    std::size_t index = 0;
    for (const Pixel pixel : chainPixels(curve, region)) {
        const CurveVertex at = follow(path, index, centreOf(pixel));
        const auto span = static_cast<std::size_t>(std::min(at.t, lastParameter(curve) - 1));
        const std::string source =
            bezier ? tr("the control points") : tr("control points {} to {}", span + 1, span + 1 + levels);
        TraceStep step{
            {std::to_string(trace.steps.size()), roundedNumber(at.t, 4), roundedNumber(at.point.x, 2),
             roundedNumber(at.point.y, 2), std::to_string(pixel.x), std::to_string(pixel.y)},
            trCount(levels, "At t = {1}, {0} level of interpolation bring {2} down to ({3}, {4}), in the pixel {5}.",
                    "At t = {1}, {0} levels of interpolation bring {2} down to ({3}, {4}), in the pixel {5}.",
                    roundedNumber(at.t, 4), source, roundedNumber(at.point.x, 2), roundedNumber(at.point.y, 2),
                    coordinates(pixel)),
            {spanOf(pixel)}};
        step.t = at.t;
        trace.steps.push_back(std::move(step));
    }
    return trace;
}

Trace traceTurnedEllipse(const Ellipse& ellipse, const Region& region) {
    Trace trace{tr("Turned ellipse, drawn as a curve"), {"k", "x", "y"}};
    trace.notes.emplace_back(tr("The midpoint algorithm needs an upright ellipse."));
    for (const Pixel pixel : chainPixels(ellipse, region)) {
        trace.steps.push_back(
            {{std::to_string(trace.steps.size()), std::to_string(pixel.x), std::to_string(pixel.y)},
             tr("Followed one pixel along its faster axis, the ellipse passes nearest to {}.", coordinates(pixel)),
             {spanOf(pixel)}});
    }
    return trace;
}

} // namespace rastrum
