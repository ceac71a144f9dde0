#include "engine/raster/curve_chain.hpp"
#include "engine/scene/shape_changes.hpp"
#include "tests/support/drawing.hpp"

#include <map>
#include <numbers>

namespace rastrum::test {
namespace {

/// From Bernstein's polynomials and the B-splines' basis matrices; `t` runs from 0 to 1.
Point truePoint(const Curve& curve, double t) {
    const std::vector<Point>& p = curve.points;
    if (curve.kind == CurveKind::Bezier) {
        const auto n = static_cast<int>(p.size()) - 1;
        const bool reversed = t > 0.5;
        const long double s = reversed ? 1 - t : t;
        long double weight = std::pow(1 - s, n);
        Point sum;
        for (int i = 0; i <= n; ++i) {
            sum = sum + p[static_cast<std::size_t>(reversed ? n - i : i)] * static_cast<double>(weight);
            weight *= s / (1 - s) * (n - i) / (i + 1);
        }
        return sum;
    }
    const auto spans = static_cast<double>(p.size() + 1 - pointsNeeded(curve.kind));
    const auto i = static_cast<std::size_t>(std::min(t * spans, spans - 1));
    const double u = t * spans - static_cast<double>(i);
    const double v = 1 - u;
    if (curve.kind == CurveKind::QuadraticSpline)
        return (p[i] * (v * v) + p[i + 1] * (1 + 2 * u * v) + p[i + 2] * (u * u)) / 2;
    return (p[i] * (v * v * v) + p[i + 1] * (3 * u * u * u - 6 * u * u + 4) +
            p[i + 2] * (3 * v * v * v - 6 * v * v + 4) + p[i + 3] * (u * u * u)) /
           6;
}

Point truePoint(const Ellipse& e, double t) {
    return e.centre + e.u * std::cos(2 * std::numbers::pi * t) + e.v * std::sin(2 * std::numbers::pi * t);
}

/// Points of the curve at most a quarter of a pixel apart, wherever it is near the canvas.
template <class Smooth>
void sample(const Smooth& smooth, double from, double to, const Box& canvas, std::vector<Point>& points) {
    const Point a = truePoint(smooth, from);
    const Point b = truePoint(smooth, to);
    const double gap = distance(a, b);
    if (to - from < 1.0 / 500 && (gap < 0.25 || !canvas.grown(2 * gap + 4).contains(a))) return points.push_back(b);
    sample(smooth, from, (from + to) / 2, canvas, points);
    sample(smooth, (from + to) / 2, to, canvas, points);
}

template <class Smooth> PixelSet checkDistances(const Smooth& smooth, int side) {
    const Box canvas = boxOf(Region{0, 0, side, side});
    PixelSet pixels = pixelsOf(smooth, side);
    std::vector<Point> points{truePoint(smooth, 0)};
    sample(smooth, 0, 1, canvas, points);
    PixelSet far = pixels;
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (!canvas.grown(2).contains(points[i])) continue;
        double nearest = 9;
        for (int k = 0; k < 9; ++k) {
            const Pixel p{nearestWhole(points[i].x) + k % 3 - 1, nearestWhole(points[i].y) + k / 3 - 1};
            if (!pixels.contains({p.x, p.y})) continue;
            nearest = std::min(nearest, distance(centreOf(p), points[i]));
            if (distanceToSegment(centreOf(p), points[i - 1], points[i]) <= 0.75) far.erase({p.x, p.y});
        }
        if (canvas.grown(-2).contains(points[i])) REQUIRE(nearest <= 1.5);
    }
    REQUIRE(far.empty());
    return pixels;
}

void checkWholeCurve(const Curve& curve, int side) {
    const PixelSet pixels = checkDistances(curve, side);
    REQUIRE(piecesOf(pixels) == 1);
    std::vector<Pixel> chain;
    plotChain(curve, {0, 0, side, side}, [&](Pixel p) { chain.push_back(p); });
    REQUIRE(chain.front() == nearestPixel(truePoint(curve, 0)));
    REQUIRE(chain.back() == nearestPixel(truePoint(curve, 1)));
    for (std::size_t i = 1; i < chain.size(); ++i)
        REQUIRE(std::max(std::abs(chain[i].x - chain[i - 1].x), std::abs(chain[i].y - chain[i - 1].y)) == 1);
}

int cornersIn(const PixelSet& pixels) {
    int corners = 0;
    for (const auto& [x, y] : pixels) {
        const bool beside = pixels.contains({x - 1, y}) || pixels.contains({x + 1, y});
        corners += beside && (pixels.contains({x, y - 1}) || pixels.contains({x, y + 1})) ? 1 : 0;
    }
    return corners;
}

TEST_CASE("rule 13: curves of every kind and size are one chain near the true curve") {
    Random random(10);
    for (int i = 0; i < 2400; ++i) {
        const auto kind = static_cast<CurveKind>(i % 3);
        const int side = std::array{8, 14, 40, 150}[random.index(4)];
        const int count = random.whole(static_cast<int>(pointsNeeded(kind)), 8);
        CAPTURE(i);
        checkWholeCurve(
            {random.chance() ? random.points(count, 2, side - 3) : random.wholePoints(count, 2, side - 3), kind}, side);
    }
}

TEST_CASE("rule 13: high degrees, cusps, and curves that double back") {
    Random random(11);
    for (const int count : {20, 60, 200, 1000}) checkWholeCurve({random.points(count, 2, 197)}, 200);
    checkWholeCurve({{{10, 90}, {90, 10}, {10, 10}, {90, 90}}}, 100);
    checkWholeCurve({{{10, 10}, {170, 10.9}, {10, 11}}}, 100);
    checkWholeCurve({{{5.5, 5}, {35.5, 35}, {45.5, 45}, {90.5, 90}}}, 100);
    checkWholeCurve({{{5, 5}, {5, 5}, {5, 5}}}, 10);
}

TEST_CASE("rules 4 and 13: control points a hundred million pixels away") {
    Random random(12);
    for (int i = 0; i < 200; ++i) {
        Curve curve{random.points(random.whole(4, 7), -4e7, 4e7), static_cast<CurveKind>(i % 3)};
        const Point offset = Point{30, 30} - truePoint(curve, random.real(0.1, 0.9));
        for (Point& p : curve.points) p = p + offset;
        REQUIRE(checkDistances(curve, 60).size() >= 50);
    }
}

TEST_CASE("rule 14: a smooth arc has no L-shaped corner") {
    Random random(13);
    for (int i = 0; i < 4000; ++i) {
        const double size = random.real(8, 55);
        const Curve arc{{{-size, 0},
                         {random.real(-0.6, 0) * size, random.real(0, size)},
                         {random.real(0, 0.6) * size, random.real(0, size)},
                         {size, 0}}};
        CAPTURE(i);
        REQUIRE(cornersIn(pixelsOf(
                    transformed(arc, compose(rotation({}, random.real(0, 360)), translation(random.point(60, 61)))),
                    122)) == 0);
    }
}

TEST_CASE("rule 12: a turned ellipse follows the rules for curves") {
    Random random(14);
    for (int i = 0; i < 1200; ++i) {
        const double major = random.real(0.5, 45);
        const double minor = random.real(0, major);
        const Affine place = compose(rotation({}, random.real(1, 89)), translation(random.point(50, 51)));
        const auto ellipse = std::get<Ellipse>(transformed(Ellipse{{}, {major, 0}, {0, minor}}, place));
        CAPTURE(i);
        const PixelSet pixels = checkDistances(ellipse, 102);
        REQUIRE(piecesOf(pixels) == 1);
        if (minor * minor / major > 3) REQUIRE(cornersIn(pixels) == 0);
    }
    const Ellipse huge{{}, {3e7, 1e7}, {-1e6, 2e7}};
    CHECK(checkDistances(Ellipse{Point{30, 30} - truePoint(huge, 0.3), huge.u, huge.v}, 60).size() >= 50);
}

} // namespace
} // namespace rastrum::test
