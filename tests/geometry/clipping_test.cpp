#include "engine/geometry/cohen_sutherland.hpp"
#include "engine/geometry/liang_barsky.hpp"
#include "engine/geometry/sutherland_hodgman.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

/// In whole numbers: a segment meets a box if their bounds overlap and the corners are not all on one side of it.
bool meets(const Segment& line, const Box& window) {
    if (!boxOf(line.from, line.to).touches(window)) return false;
    int left = 0;
    int right = 0;
    for (const Point corner : cornersOf(window)) {
        const double side = cross(line.to - line.from, corner - line.from);
        left += side < 0 ? 1 : 0;
        right += side > 0 ? 1 : 0;
    }
    return left < 4 && right < 4;
}

void checkClip(const Segment& line, const Box& window, double noise) {
    CAPTURE(line.from.x);
    CAPTURE(line.from.y);
    const std::optional<Segment> a = cohenSutherland(line, window);
    const std::optional<Segment> b = liangBarsky(line, window);
    REQUIRE(a.has_value() == b.has_value());
    if (!a) return;
    REQUIRE(distance(a->from, b->from) + distance(a->to, b->to) <= noise);
    for (const auto& [end, original] : {std::pair{a->from, line.from}, std::pair{a->to, line.to}}) {
        REQUIRE(window.contains(end));
        REQUIRE(distanceToSegment(end, line.from, line.to) <= noise);
        REQUIRE((window.contains(original) ? end == original : !window.grown(-noise).contains(end)));
    }
}

TEST_CASE("rule 15: on a small grid, full of ties, both line clippers keep exactly what meets the window") {
    Random random(1);
    for (int i = 0; i < 200'000; ++i) {
        const std::vector<Point> p = random.wholePoints(4, -5, 5);
        const Box window = boxOf(p[2], p[3]);
        REQUIRE(liangBarsky({p[0], p[1]}, window).has_value() == meets({p[0], p[1]}, window));
        checkClip({p[0], p[1]}, window, 1e-12);
        // Tenths are not exact in binary, yet must touch corners just the same.
        REQUIRE(liangBarsky({p[0] / 10, p[1] / 10}, boxOf(p[2] / 10, p[3] / 10)).has_value() ==
                meets({p[0], p[1]}, window));
        checkClip({p[0] / 10, p[1] / 10}, boxOf(p[2] / 10, p[3] / 10), 1e-12);
    }
}

TEST_CASE("rule 15: they agree on ends a hundred million pixels away") {
    Random random(2);
    for (int i = 0; i < 50'000; ++i) {
        const Point far = random.point(-9e7, 9e7);
        checkClip({far, random.point(0, 600) - far}, boxOf(random.point(0, 600), random.point(0, 600)), 1e-6);
    }
}

TEST_CASE("a line that touches only a corner is that point") {
    const Box window{{0, 0}, {10, 10}};
    CHECK(cohenSutherland({{-3, 3}, {3, -3}}, window) == Segment{{0, 0}, {0, 0}});
    CHECK(liangBarsky({{7, 13}, {13, 7}}, window) == Segment{{10, 10}, {10, 10}});
}

TEST_CASE("Sutherland-Hodgman keeps the points that are in both the polygon and the window") {
    Random random(3);
    for (int i = 0; i < 3000; ++i) {
        const std::vector<Point> polygon = random.wholePoints(random.whole(1, 9), -10, 10);
        const Box window = boxOf(random.wholePoints(2, -8, 8));
        const std::vector<Point> kept = sutherlandHodgman(polygon, window);
        for (const Point p : kept) REQUIRE(window.contains(p));
        for (const Point p : random.points(50, -10, 10))
            REQUIRE(insidePolygon(kept, p) == (window.contains(p) && insidePolygon(polygon, p)));
    }
}

} // namespace
} // namespace rastrum::test
