#include "engine/scene/shape_queries.hpp"
#include "tests/raster/supersampling.hpp"

namespace rastrum::test {
namespace {

constexpr int strokeSide = 40;

Style wide(double width, Join join = Join::Round, bool antialias = false) {
    return {black, std::nullopt, join, antialias, width};
}

double distanceToPath(const Outline& path, Point p) {
    double nearest = distanceToSegment(p, path.points[0], path.closed ? path.points.back() : path.points[0]);
    for (std::size_t i = 1; i < path.points.size(); ++i)
        nearest = std::min(nearest, distanceToSegment(p, path.points[i - 1], path.points[i]));
    return nearest;
}

Outline pathOf(const Shape& shape) {
    return outlineOf(shape, {0.002, Box{{0, 0}, {strokeSide, strokeSide}}.grown(50)});
}

void checkWithinHalfWidth(const Shape& shape, double width, double doubt) {
    const Outline path = pathOf(shape);
    const Image image = drawn(shape, wide(width), strokeSide, strokeSide);
    for (int i = 0; i < strokeSide * strokeSide; ++i) {
        const double gap = distanceToPath(path, centreOf({i % strokeSide, i / strokeSide})) - width / 2;
        if (std::abs(gap) > doubt) REQUIRE((image.at(i % strokeSide, i / strokeSide) == black) == (gap < 0));
    }
}

TEST_CASE("rule 17: a wide path takes the centres within half its width, at joins and canvas edges too") {
    Random random(30);
    for (int i = 0; i < 900; ++i) {
        const int reach = i % 10 == 0 ? 90'000'000 : 10;
        std::vector<Point> points = random.wholePoints(random.whole(1, 6), -reach, strokeSide + reach);
        points[0] = centreOf(random.pixel(0, strokeSide));
        CAPTURE(i);
        checkWithinHalfWidth(i % 2 == 0 ? Shape(Polyline{points}) : Polygon{points},
                             random.chance() ? random.whole(2, 14) : random.real(1.1, 14), 1e-5);
    }
}

TEST_CASE("rule 17: wide curves, ellipses, and rings as wide as their radius") {
    Random random(31);
    for (int i = 0; i < 40; ++i) {
        checkWithinHalfWidth(Curve{random.points(5, -5, strokeSide + 5), static_cast<CurveKind>(i % 3)},
                             random.real(1.1, 12), 0.02);
        checkWithinHalfWidth(ellipseIn(boxOf(random.wholePoints(2, -5, strokeSide + 5))), random.whole(2, 12), 0.02);
        checkWithinHalfWidth(Ellipse{random.point(10, 30), random.point(-15, 15), random.point(-15, 15)},
                             random.real(1.1, 12), 0.02);
        const int radius = 2 + i % 12;
        const int width = radius * (1 + i / 14);
        checkWithinHalfWidth(circleAt({20, 20}, radius), width, 0.003);
    }
}

TEST_CASE("rule 17: a horizontal or vertical stroke is exactly its width thick") {
    for (int width = 2; width <= 9; ++width) {
        for (const Join join : {Join::Round, Join::Miter}) {
            for (const Shape& shape : {Shape(Rectangle{{10, 10}, {30, 30}}), Shape(circleAt({20, 20}, 10)),
                                       Shape(ellipseIn({{8, 10}, {32, 30}}))}) {
                const PixelSet pixels = pixelsOf(shape, strokeSide, wide(width, join));
                INFO(kindName(shape), " of width ", width);
                CHECK(std::ranges::count_if(pixels, [](const auto& p) { return p.first == 20; }) == 2 * width);
                CHECK(std::ranges::count_if(pixels, [](const auto& p) { return p.second == 20; }) == 2 * width);
            }
        }
        CHECK(pixelsOf(Line{{-50, 20}, {90, 20}}, strokeSide, wide(width)).size() ==
              static_cast<std::size_t>(strokeSide * width));
        CHECK(pixelsOf(Line{{20, 90}, {20, -50}}, strokeSide, wide(width)).size() ==
              static_cast<std::size_t>(strokeSide * width));
    }
}

TEST_CASE("rule 17: miters are square on a rectangle, have no cracks, and become bevels past a ratio of 4") {
    CHECK(pixelsOf(Rectangle{{10, 10}, {30, 30}}, strokeSide, wide(5, Join::Miter)).size() == 25 * 25 - 15 * 15);
    // The ratios are 3.9 and 4.1.
    CHECK(pixelsOf(Polyline{{{-80, -7}, {22, 20}, {-80, 47}}}, strokeSide, wide(6, Join::Miter)).contains({32, 20}));
    CHECK_FALSE(
        pixelsOf(Polyline{{{-80, -5}, {22, 20}, {-80, 45}}}, strokeSide, wide(6, Join::Miter)).contains({24, 20}));
    Random random(32);
    for (int i = 0; i < 500; ++i) {
        const Point corner{20, 20};
        const double heading = 45.0 * random.whole(0, 7);
        const auto arm = [&](double degrees) { return centreOf(nearestPixel(rotation(corner, degrees)({60, 20}))); };
        const Polyline bend{{arm(heading), corner, arm(heading + 15 * random.whole(3, 21))}};
        const double width = random.whole(2, 12);
        const Image mitered = drawn(bend, wide(width, Join::Miter), strokeSide, strokeSide);
        for (const auto& [x, y] : pixelsOf(bend, strokeSide, wide(width - 0.01))) REQUIRE(mitered.at(x, y) == black);
    }
}

TEST_CASE("rule 6: a translucent stroke blends each pixel once, and lies on the fill") {
    Random random(33);
    const Color ink{0, 0, 200, 90};
    const Color fill{200, 0, 0, 140};
    for (int i = 0; i < 1500; ++i) {
        const Shape shape = random.shape(strokeSide);
        if (!hasOutline(shape)) continue;
        Style style = wide(random.chance() ? 1 : random.real(1, 9), random.chance() ? Join::Round : Join::Miter);
        Image expected = drawn(shape, {black, fill, Join::Round, false, 0}, strokeSide, strokeSide);
        for (const Rgba pixel : expected.pixels) REQUIRE((pixel == pack(white) || pixel == pack(over(fill, white))));
        for (const auto& [x, y] : pixelsOf(shape, strokeSide, style))
            expected.row(y)[x] = pack(over(ink, expected.at(x, y)));
        style.color = ink;
        style.fill = fill;
        REQUIRE(samePicture(drawn(shape, style, strokeSide, strokeSide), expected));
    }
}

TEST_CASE("rule 19: anti-aliased fills cover the true area, crossing themselves or not") {
    Random random(34);
    const Style smoothFill{black, black, Join::Round, true, 0};
    for (int i = 0; i < 40; ++i) {
        std::vector<Point> points =
            i % 4 == 0 ? random.wholePoints(9, 0, 17) : random.points(random.whole(3, 9), -3, 21);
        if (i % 8 == 0) points.insert(points.end(), {points[1], points[0], points[1]});
        CHECK(coverageError(drawn(Polygon{points}, smoothFill, 18, 18), [&](Point p) {
                  return insidePolygon(points, p + Point{1e-7, 0});
              }) < 3);
        const Ellipse e{random.point(6, 12), random.point(-8, 8), random.point(-8, 8)};
        CHECK(coverageError(drawn(e, smoothFill, 18, 18), [&](Point p) {
                  return length({cross(p - e.centre, e.v), cross(e.u, p - e.centre)}) < std::abs(cross(e.u, e.v));
              }) < 3);
    }
}

TEST_CASE("rule 19: anti-aliased strokes cover the true area, where they overlap too") {
    Random random(35);
    for (int i = 0; i < 60; ++i) {
        const double width = i % 3 == 0 ? 1 : random.real(0.3, 8);
        const Shape shape =
            i % 20 == 0 ? Shape(Curve{random.points(4, 0, 17)}) : Polyline{random.points(i % 4 == 1 ? 5 : 2, -3, 21)};
        const Outline path = pathOf(shape);
        CAPTURE(i);
        CHECK(coverageError(drawn(shape, wide(width, Join::Round, true), 18, 18),
                            [&](Point p) { return distanceToPath(path, p) <= width / 2; }) < 3);
    }
}

} // namespace
} // namespace rastrum::test
