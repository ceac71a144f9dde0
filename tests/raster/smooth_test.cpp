#include "engine/scene/shape_queries.hpp"
#include "tests/raster/supersampling.hpp"

#include <numbers>

namespace rastrum::test {
namespace {

constexpr int smoothSide = 24;
constexpr Style smoothInside{black, black, Join::Round, true, 0};

Style smoothPen(double width, Join join = Join::Round) { return {black, std::nullopt, join, true, width}; }

/// `turn` is the most by which one step's heading differs from the last.
std::vector<Point> wander(Random& random, Point at, int count, double step, double turn) {
    std::vector<Point> points;
    for (double heading = random.real(0, 7); std::ssize(points) < count; heading += random.real(-turn, turn)) {
        points.push_back(at);
        at = at + Point{std::cos(heading), std::sin(heading)} * step;
    }
    return points;
}

double strokeError(const Shape& shape, double width) {
    const Box near = Box{{0, 0}, {smoothSide, smoothSide}}.grown(width);
    const Outline path = outlineOf(shape, {0.001, near});
    std::vector<Segment> segments;
    forEachEdge(path.points, path.closed, [&](Point a, Point b) {
        if (boxOf(a, b).touches(near)) segments.push_back({a, b});
    });
    // The samples of one pixel come together, and few segments are near it.
    Pixel current{-1, -1};
    std::vector<Segment> close;
    return coverageError(drawn(shape, smoothPen(width), smoothSide, smoothSide), [&](Point p) {
        if (std::exchange(current, nearestPixel(p)) != nearestPixel(p)) {
            close = segments;
            std::erase_if(close,
                          [&](const Segment& s) { return distanceToSegment(p, s.from, s.to) > width / 2 + 1.5; });
        }
        return std::ranges::any_of(close,
                                   [&](const Segment& s) { return distanceToSegment(p, s.from, s.to) <= width / 2; });
    });
}

TEST_CASE("rule 19: smooth brush strokes, dense scribbles and hairlines cover the true area") {
    Random random(80);
    for (int i = 0; i < 24; ++i) {
        CAPTURE(i);
        const double turn = std::array{0.02, 0.3, 1.0, std::numbers::pi}[random.index(4)];
        CHECK(strokeError(Polyline{wander(random, random.point(8, 16), 40, random.real(0.2, 3), turn)},
                          random.real(0.3, 9)) < 3);
        if (i % 4 == 0) CHECK(strokeError(Polygon{random.points(30, -3, smoothSide + 3)}, random.real(0.1, 0.6)) < 3);
    }
}

TEST_CASE("rule 19: smooth curves and ellipses cover the true area, whatever their size") {
    Random random(81);
    for (const double size : {0.7, 3.0, 10.0, 60.0, 900.0, 5e3, 9e6}) {
        for (int i = 0; i < 3; ++i) {
            CAPTURE(size);
            CAPTURE(i);
            const Point on = random.point(9, 15);
            const Point u = unit(random.point(-1, 1)) * size;
            const Ellipse e{on - u, u, perpendicular(u) * (i == 0 ? 1 : random.real(0.05, 2))};
            CHECK(strokeError(e, random.real(0.5, 4)) < 3);
            CHECK(coverageError(drawn(e, smoothInside, smoothSide, smoothSide), [&](Point p) {
                      return length({cross(p - e.centre, e.v), cross(e.u, p - e.centre)}) < std::abs(cross(e.u, e.v));
                  }) < 3);
            const Point bend = perpendicular(u) * (i == 0 ? 0.1 / size : random.real(0, 1));
            CHECK(strokeError(Curve{{on - u + bend, on - bend, on + u + bend}}, random.real(0.5, 4)) < 3);
        }
    }
}

TEST_CASE("rule 19: a smooth fill of many corners covers the true area, from near or far") {
    Random random(82);
    for (int i = 0; i < 12; ++i) {
        const int corners = random.whole(17, 50);
        std::vector<Point> points =
            i % 3 == 0 ? random.wholePoints(corners, 0, smoothSide) : random.points(corners, -3, smoothSide + 3);
        for (std::size_t k = 0; i % 4 == 1 && k < points.size(); k += 2) points[k] = random.point(-1e8, 1e8);
        CAPTURE(i);
        CHECK(coverageError(drawn(Polygon{points}, smoothInside, smoothSide, smoothSide), [&](Point p) {
                  return insidePolygon(points, p + Point{1e-7, 0});
              }) < 3);
    }
}

TEST_CASE("rule 19: smooth miters cover their pieces, with no crack between them") {
    Random random(83);
    for (int i = 0; i < 20; ++i) {
        const std::vector<Point> points = random.points(4, 0, smoothSide);
        const double width = random.real(1, 7);
        const auto pieces = strokePieces(points, {width, Join::Miter, i % 2 == 0}, Box{{-9, -9}, {99, 99}});
        const Shape shape = i % 2 == 0 ? Shape(Polygon{points}) : Polyline{points};
        const Image mitered = drawn(shape, smoothPen(width, Join::Miter), smoothSide, smoothSide);
        CAPTURE(i);
        CHECK(coverageError(mitered, [&](Point p) {
                  return std::ranges::any_of(pieces, [&](const ConvexPiece& piece) {
                      if (const auto* quad = std::get_if<Quad>(&piece)) return insidePolygon(quad->corners, p);
                      return distance(std::get<Capsule>(piece).axis().from, p) <= width / 2;
                  });
              }) < 3);
    }
    const Image frame = drawn(Rectangle{{5, 5}, {18, 18}}, smoothPen(5, Join::Miter), smoothSide, smoothSide);
    CHECK(frame ==
          drawn(Rectangle{{5, 5}, {18, 18}}, {black, std::nullopt, Join::Miter, false, 5}, smoothSide, smoothSide));
}

TEST_CASE("rule 6: a smooth stroke that is retraced looks like one") {
    Random random(84);
    for (int i = 0; i < 200; ++i) {
        std::vector<Point> points =
            wander(random, random.point(20, 60), random.whole(3, 30), random.real(1, 20), random.real(0, 3));
        Style style = smoothPen(random.real(0.3, 60));
        style.color = random.color();
        const Image once = drawn(Polyline{points}, style, 80, 80);
        const std::vector<Point> back(points.rbegin(), points.rend());
        points.insert(points.end(), back.begin(), back.end());
        CAPTURE(i);
        REQUIRE(samePicture(drawn(Polyline{points}, style, 80, 80), once));
    }
}

TEST_CASE("rule 4: a region of a long smooth path, or of a large curve, is a crop of the whole") {
    Random random(85);
    constexpr int side = 200;
    for (int i = 0; i < 600; ++i) {
        const std::vector<Point> path =
            wander(random, random.point(50, 150), random.whole(17, 150), random.real(0.3, 12), random.real(0, 1));
        const double reach = i % 5 == 0 ? 9000 : 150;
        const Point u = random.point(-reach, reach);
        const std::array<Shape, 4> shapes{Polyline{path}, Polygon{path},
                                          Curve{random.points(4, 100 - reach, 100 + reach)},
                                          Ellipse{random.point(50, 150) - u, u, random.point(-reach, reach)}};
        const Style style{random.color(), random.color(), random.chance(0.8) ? Join::Round : Join::Miter, true,
                          random.real(0.2, i % 3 == 0 ? 90 : 8)};
        const Scene scene = sceneOf(side, side, {{"a", shapes[random.index(shapes.size())], style}});
        const Region region = regionOf(random.pixel(0, side - 1), random.pixel(0, side - 1));
        Image expected = filledImage(side, side, {1, 2, 3});
        Image actual = expected;
        copyRegion(render(scene), expected, region);
        renderPlaces(actual, scene, {0, 1}, region, {});
        CAPTURE(i);
        REQUIRE(samePicture(actual, expected));
    }
}

TEST_CASE("rule 4: smooth shapes across the widest canvas are those of its parts") {
    Random random(86);
    constexpr int width = limits::canvasSide;
    std::vector<Point> points(20);
    for (Point& p : points) p = {random.real(-500, width + 500), random.real(0, 40)};
    const Scene scene = sceneOf(width, 40, {{"a", Polygon{points}, {blue, red, Join::Round, true, 1.5}}});
    Image parts = filledImage(width, 40, black);
    for (int left = 0; left < width; left += 1024) renderPlaces(parts, scene, {0, 1}, {left, 0, left + 1024, 40}, {});
    CHECK(samePicture(parts, render(scene)));
}

} // namespace
} // namespace rastrum::test
