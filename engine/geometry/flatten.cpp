#include "engine/geometry/flatten.hpp"

#include "engine/geometry/bezier.hpp"
#include "engine/geometry/bspline.hpp"
#include "engine/geometry/cubic_points.hpp"
#include "engine/geometry/pixel.hpp"

namespace rastrum {
namespace {

constexpr int mostSegmentsAtOnce = 32;
static_assert(mostSegmentsAtOnce % cubicPointsAtOnce == 0);

/// The parameters between which a batch of vertices steps evenly, its last vertex being at `to`.
struct Stretch {
    double from = 0;
    double to = 0;
};

struct Stepping : Flattening {
    /// Segments added to each batch beyond those that the tolerance needs.
    int spare = 0;
};

/// The ends of a batch stay on the curve, which matters the more the fewer segments it has.
constexpr int spareSegments = 2;

/// Appends a batch of even steps from the path's end. A segment's depth is an eighth of the second difference, and it
/// cuts in by two thirds of that on average.
void appendStandingOut(std::span<const Point> vertices, std::vector<Point>& path) {
    Point before = path.empty() ? vertices.front() : path.back();
    const std::size_t first = path.size();
    path.insert(path.end(), vertices.begin(), vertices.end());
    for (std::size_t i = 0; i + 1 < vertices.size(); before = vertices[i++])
        path[first + i] = vertices[i] - (before - vertices[i] * 2 + vertices[i + 1]) * (1.0 / 12);
}

std::span<const Point> only(const Point& vertex) { return {&vertex, 1}; }

bool tooLong(const Box& box) { return std::max(box.size().x, box.size().y) > longestFlatSegment; }

/// Wang's bound: this many equal steps of t keep within the tolerance.
double segmentsNeeded(std::span<const Point> control, double tolerance) {
    double bend = 0;
    for (std::size_t i = 2; i < control.size(); ++i) {
        const Point secondDifference = control[i] - control[i - 1] * 2 + control[i - 2];
        bend = std::max(bend, dot(secondDifference, secondDifference));
    }
    const auto degree = static_cast<double>(control.size() - 1);
    return std::sqrt(degree * (degree - 1) * std::sqrt(bend) / (8 * tolerance));
}

/// Emits every vertex but the first. A Bézier curve stays within the box of its control points.
template <class Points, class Sink>
void flattenBezier(const Points& control, Stretch t, const Stepping& how, const Sink& sink) {
    const Box hull = boxOf(control);
    if (!hull.touches(how.visible)) return sink(only(control.back()), t);
    const double needed = segmentsNeeded(control, how.tolerance) + how.spare;
    if (needed > mostSegmentsAtOnce || tooLong(hull)) {
        const std::array<Points, 2> halves = splitBezier(control);
        const double middle = (t.from + t.to) / 2;
        flattenBezier(halves[0], {t.from, middle}, how, sink);
        flattenBezier(halves[1], {middle, t.to}, how, sink);
        return;
    }
    const int segments = std::max(1, ceilToInt(needed));
    const double step = 1.0 / segments;
    std::array<Point, mostSegmentsAtOnce> vertices;
    const std::span<Point> used(vertices.data(), static_cast<std::size_t>(segments));
    if constexpr (std::is_same_v<Points, std::array<Point, 4>>) cubicPoints(control, step, segments - 1, used.data());
    else
        for (int i = 1; i < segments; ++i) used[static_cast<std::size_t>(i - 1)] = bezierPoint(control, i * step);
    used.back() = control.back();
    sink(used, t);
}

template <class Points> Points settled(Points points) {
    for (Point& p : points) p = settle(p);
    return points;
}

template <class Points, class Sink> void flattenWholeBezier(Points points, const Stepping& how, const Sink& sink) {
    const Points control = settled(std::move(points));
    sink(only(control.front()), Stretch{});
    flattenBezier(control, {0, 1}, how, sink);
}

template <std::size_t Order, class Sink> void flattenSpline(const Curve& curve, const Stepping& how, const Sink& sink) {
    Stretch t;
    forEachSplineSpan<Order>(settled(curve.points), [&](const std::array<Point, Order>& span) {
        if (t.to == 0) sink(only(span.front()), t);
        t = {t.to, t.to + 1};
        flattenBezier(span, t, how, sink);
    });
}

template <class Sink> void flattenCurve(const Curve& curve, const Stepping& how, const Sink& sink) {
    const std::vector<Point>& p = curve.points;
    if (curve.kind == CurveKind::CubicSpline) flattenSpline<4>(curve, how, sink);
    else if (curve.kind == CurveKind::QuadraticSpline) flattenSpline<3>(curve, how, sink);
    else if (p.size() == 4) flattenWholeBezier(std::array{p[0], p[1], p[2], p[3]}, how, sink);
    else if (p.size() == 3) flattenWholeBezier(std::array{p[0], p[1], p[2]}, how, sink);
    else if (!p.empty()) flattenWholeBezier(p, how, sink);
}

/// The part of an ellipse between two unit vectors that are at most a quarter turn apart.
struct Arc {
    Point from;
    Point to;
};

/// Halves the arc until it is out of sight, or `emitWhole(arc, bulge)` says that it has emitted it. Halving needs only
/// square roots, which give the same bits on every machine, as sines do not.
template <class EmitWhole>
void flattenArc(const Ellipse& ellipse, const Arc& arc, const Box& visible, const VertexSink& sink,
                const EmitWhole& emitWhole) {
    const Point middle = unit(arc.from + arc.to);
    const Point start = ellipse.at(arc.from);
    const Point end = ellipse.at(arc.to);
    const Point bulge = ellipse.at(middle) - (start + end) / 2;
    const Box hull = boxOf(std::array{start, end, start + bulge, end + bulge});
    if (!hull.touches(visible)) return sink(only(end));
    if (!tooLong(hull) && emitWhole(arc, bulge)) return;
    flattenArc(ellipse, {arc.from, middle}, visible, sink, emitWhole);
    flattenArc(ellipse, {middle, arc.to}, visible, sink, emitWhole);
}

template <class EmitWhole>
void flattenQuarters(const Ellipse& ellipse, const Box& visible, const VertexSink& sink, const EmitWhole& emitWhole) {
    Point direction = unit({-ellipse.u.y, -ellipse.v.y});
    sink(only(ellipse.at(direction)));
    for (int quarter = 0; quarter < 4; ++quarter, direction = perpendicular(direction))
        flattenArc(ellipse, {direction, perpendicular(direction)}, visible, sink, emitWhole);
}

Ellipse settledEllipse(const Ellipse& ellipse) {
    return {settle(ellipse.centre), settle(ellipse.u), settle(ellipse.v)};
}

/// How many equal steps along the chord of the unit vectors keep within the tolerance. A step of angle `a` strays by
/// `a² / 8` times the ellipse's `cross(u, v)` over its speed.
double segmentsNeeded(const Ellipse& e, const Arc& arc, double tolerance) {
    const auto velocity = [&](Point direction) { return e.v * direction.x - e.u * direction.y; };
    const double leastSpeed = length(nearestOn({velocity(arc.from), velocity(arc.to)}, {}));
    const double largestRadius = std::sqrt(dot(e.u, e.u) + dot(e.v, e.v));
    const double area = std::abs(cross(e.u, e.v)) + tolerance;
    const double bend = area < largestRadius * leastSpeed ? area / leastSpeed : largestRadius;
    const double widestAngle = 2 * distance(arc.from, arc.to) / length(arc.from + arc.to);
    return widestAngle * std::sqrt(bend / (8 * tolerance));
}

} // namespace

void flatten(const Curve& curve, const Flattening& how, const VertexSink& sink) {
    flattenCurve(curve, {how}, [&](std::span<const Point> vertices, Stretch) { sink(vertices); });
}

std::vector<CurveVertex> flattenedWithParameters(const Curve& curve, const Flattening& how) {
    std::vector<CurveVertex> path;
    flattenCurve(curve, {how}, [&](std::span<const Point> vertices, Stretch t) {
        const double step = (t.to - t.from) / static_cast<double>(vertices.size());
        for (const Point vertex : vertices) path.push_back({vertex, t.from += step});
    });
    return path;
}

void flatten(const Ellipse& ellipse, const Flattening& how, const VertexSink& sink) {
    const Ellipse steady = settledEllipse(ellipse);
    flattenQuarters(steady, how.visible, sink, [&](const Arc& arc, Point bulge) {
        if (length(bulge) > how.tolerance) return false;
        sink(only(steady.at(arc.to)));
        return true;
    });
}

void flattenKeepingArea(const Curve& curve, const Flattening& how, std::vector<Point>& path) {
    flattenCurve(curve, {how, spareSegments},
                 [&](std::span<const Point> vertices, Stretch) { appendStandingOut(vertices, path); });
}

void flattenKeepingArea(const Ellipse& ellipse, const Flattening& how, std::vector<Point>& path) {
    const VertexSink sink = [&](std::span<const Point> vertices) { appendStandingOut(vertices, path); };
    const Ellipse steady = settledEllipse(ellipse);
    flattenQuarters(steady, how.visible, sink, [&](const Arc& arc, Point) {
        const double needed = segmentsNeeded(steady, arc, how.tolerance) + spareSegments;
        if (needed > mostSegmentsAtOnce) return false;
        const int segments = ceilToInt(needed);
        const Point step = (arc.to - arc.from) / segments;
        std::array<Point, mostSegmentsAtOnce> vertices;
        const std::span<Point> used(vertices.data(), static_cast<std::size_t>(segments));
        for (int i = 1; i < segments; ++i) {
            const Point onChord = arc.from + step * i;
            used[static_cast<std::size_t>(i - 1)] = steady.at(onChord * (1 / length(onChord)));
        }
        used.back() = steady.at(arc.to);
        sink(used);
        return true;
    });
}

} // namespace rastrum
