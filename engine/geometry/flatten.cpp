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
void flattenBezier(const Points& control, Stretch t, const Flattening& how, const Sink& sink) {
    const Box hull = boxOf(control);
    if (!hull.touches(how.visible)) return sink(only(control.back()), t);
    const double needed = segmentsNeeded(control, how.tolerance);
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

template <class Points, class Sink> void flattenWholeBezier(Points points, const Flattening& how, const Sink& sink) {
    const Points control = settled(std::move(points));
    sink(only(control.front()), Stretch{});
    flattenBezier(control, {0, 1}, how, sink);
}

template <std::size_t Order, class Sink>
void flattenSpline(const Curve& curve, const Flattening& how, const Sink& sink) {
    Stretch t;
    forEachSplineSpan<Order>(settled(curve.points), [&](const std::array<Point, Order>& span) {
        if (t.to == 0) sink(only(span.front()), t);
        t = {t.to, t.to + 1};
        flattenBezier(span, t, how, sink);
    });
}

template <class Sink> void flattenCurve(const Curve& curve, const Flattening& how, const Sink& sink) {
    const std::vector<Point>& p = curve.points;
    if (curve.kind == CurveKind::CubicSpline) flattenSpline<4>(curve, how, sink);
    else if (curve.kind == CurveKind::QuadraticSpline) flattenSpline<3>(curve, how, sink);
    else if (p.size() == 4) flattenWholeBezier(std::array{p[0], p[1], p[2], p[3]}, how, sink);
    else if (p.size() == 3) flattenWholeBezier(std::array{p[0], p[1], p[2]}, how, sink);
    else if (!p.empty()) flattenWholeBezier(p, how, sink);
}

/// `from` and `to` are unit vectors at most a quarter turn apart. Halving needs only square roots, which give the same
/// bits on every machine, as sines do not.
void flattenArc(const Ellipse& ellipse, Point from, Point to, const Flattening& how, const VertexSink& sink) {
    const Point middle = unit(from + to);
    const Point start = ellipse.at(from);
    const Point end = ellipse.at(to);
    const Point bulge = ellipse.at(middle) - (start + end) / 2;
    const Box hull = boxOf(std::array{start, end, start + bulge, end + bulge});
    if (!hull.touches(how.visible) || (length(bulge) <= how.tolerance && !tooLong(hull))) return sink(only(end));
    flattenArc(ellipse, from, middle, how, sink);
    flattenArc(ellipse, middle, to, how, sink);
}

} // namespace

void flatten(const Curve& curve, const Flattening& how, const VertexSink& sink) {
    flattenCurve(curve, how, [&](std::span<const Point> vertices, Stretch) { sink(vertices); });
}

std::vector<CurveVertex> flattenedWithParameters(const Curve& curve, const Flattening& how) {
    std::vector<CurveVertex> path;
    flattenCurve(curve, how, [&](std::span<const Point> vertices, Stretch t) {
        const double step = (t.to - t.from) / static_cast<double>(vertices.size());
        for (const Point vertex : vertices) path.push_back({vertex, t.from += step});
    });
    return path;
}

void flatten(const Ellipse& ellipse, const Flattening& how, const VertexSink& sink) {
    const Ellipse steady{settle(ellipse.centre), settle(ellipse.u), settle(ellipse.v)};
    Point direction = unit({-steady.u.y, -steady.v.y});
    sink(only(steady.at(direction)));
    for (int quarter = 0; quarter < 4; ++quarter, direction = perpendicular(direction)) {
        flattenArc(steady, direction, perpendicular(direction), how, sink);
    }
}

} // namespace rastrum
