#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "tests/support/contours.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

Lines linesOf(const Shape& shape) { return sampled(pathOf(shape), 300); }

void checkInWindow(const Lines& lines, const Box& window) {
    for (const std::vector<Point>& line : lines) {
        for (const Point p : line) REQUIRE(window.grown(1e-4).contains(p));
    }
}

TEST_CASE("rule 15: what is left of an outline is the same curve, as far as it lies in the window") {
    Random random(120);
    for (int i = 0; i < 300; ++i) {
        const Shape shape = random.shape(40);
        if (!hasOutline(shape) || algorithmUsed(shape, {}) || length(controlBox(shape).size()) > 300) continue;
        const std::vector<Point> corners = i % 2 == 0 ? random.wholePoints(2, 0, 40) : random.points(2, 0, 40);
        const Box window = boxOf(corners);
        const Lines before = linesOf(shape);
        const Lines after = linesOf(*clipped(shape, {window}));
        CAPTURE(i);
        checkInWindow(after, window);
        for (const std::vector<Point>& line : after) {
            for (std::size_t k = 0; k < line.size(); k += 7) REQUIRE(distanceToLines(before, line[k]) < 0.02);
        }
        for (const std::vector<Point>& line : before) {
            for (std::size_t k = 1; k < line.size(); k += line.size() / 50 + 1) {
                const Point p = (line[k - 1] + line[k]) / 2;
                if (window.grown(-0.02).contains(p)) REQUIRE(distanceToLines(after, p) < 0.02);
            }
        }
    }
}

TEST_CASE("rule 15: a filled shape keeps its fill inside the window, by either rule") {
    Random random(121);
    for (int i = 0; i < 600; ++i) {
        const Shape shape = random.shape(40);
        if (!canBeFilled(shape) || length(controlBox(shape).size()) > 300) continue;
        const Box window = boxOf(i % 4 < 2 ? random.wholePoints(2, 0, 40) : random.points(2, 0, 40));
        const auto rule = static_cast<FillRule>(i % 2);
        const Lines before = linesOf(shape);
        const Lines after = linesOf(*clipped(shape, {window, ClipAlgorithm::WeilerAtherton, rule}));
        CAPTURE(i);
        checkInWindow(after, window);
        for (const Point p : random.points(150, 0, 40)) {
            if (isInside(windingAt(after, p), rule) != (window.contains(p) && isInside(windingAt(before, p), rule)))
                REQUIRE(distanceToLines(before, p) < 0.02);
        }
    }
}

TEST_CASE("rule 15: on a small grid, full of ties, Weiler-Atherton keeps the area and leaves no bridge") {
    Random random(122);
    for (int i = 0; i < 6000; ++i) {
        const Polygon polygon{random.wholePoints(random.whole(3, 9), 0, 6)};
        const Box window = boxOf(random.wholePoints(2, 0, 6));
        const auto rule = static_cast<FillRule>(i % 2);
        const Shape kept = *clipped(polygon, {window, ClipAlgorithm::WeilerAtherton, rule});
        if (kept == Shape(polygon)) continue;
        const Lines after = linesOf(kept);
        const auto wasFilled = [&](Point p) {
            return window.contains(p) && isInside(windingAt({polygon.points}, p), rule);
        };
        CAPTURE(i);
        for (const Point p : random.points(40, 0, 6)) REQUIRE(isInside(windingAt(after, p), rule) == wasFilled(p));
        for (const std::vector<Point>& line : after) {
            forEachEdge(line, false, [&](Point a, Point b) {
                const Point p = lerp(a, b, 0.371);
                const Box inner = window.grown(-1e-7);
                if (distance(a, b) > 1e-3 && !inner.contains(p)) REQUIRE(wasFilled(inner.clamp(p)));
            });
        }
    }
}

Primitive leftOf(const std::string& script) { return sceneOf(script).at(0); }

TEST_CASE("a U falls into two pieces, and a window in the hollow of a C keeps nothing") {
    const std::string u = "drawPolygon u 0 0 10 0 10 20 20 20 20 0 30 0 30 30 0 30 DDA\n";
    const auto pieces = std::get<PathShape>(leftOf(u + "clip u -5 -5 35 10 Weiler-Atherton").shape);
    CHECK(pieces.algorithm == LineAlgorithm::Dda);
    CHECK(pieces.contours == std::vector{contourThrough(std::vector<Point>{{20, 10}, {20, 0}, {30, 0}, {30, 10}}, true),
                                         contourThrough(std::vector<Point>{{0, 10}, {0, 0}, {10, 0}, {10, 10}}, true)});
    CHECK(leftOf(u + "clip u 12 5 18 15 Weiler-Atherton").shape == Shape(Empty{}));
    CHECK(leftOf(u + "clip u 10 0 20 20 Weiler-Atherton").shape == Shape(Empty{}));
    CHECK(leftOf(u + "clip u 2 2 5 5 Weiler-Atherton").shape ==
          Shape(Polygon{{{2, 2}, {5, 2}, {5, 5}, {2, 5}}, LineAlgorithm::Dda}));
    // The course expects the bridge.
    CHECK(pixelsOf(leftOf(u + "clip u -5 -5 35 10").shape, 40).contains({15, 10}));
}

TEST_CASE("clipping keeps a shape's kind where it can, and gives it no fill or heads that it had not") {
    CHECK(leftOf("drawCircle c 9 9 9\nclip c 0 0 18 18").shape == Shape(circleAt({9, 9}, 9)));
    CHECK(leftOf("drawPolyline p 0 0 8 8 8 0\nclip p 2 2 9 9").shape == Shape(Polyline{{{2, 2}, {8, 8}, {8, 2}}}));
    CHECK(std::get<Curve>(leftOf("drawCurve c 0 0 9 9 20 0 30 9 40 0\nclip c 5 0 35 9").shape).points.size() == 5);
    const Primitive zigzag = leftOf("setFill 1 2 3\nsetArrows end\ndrawPolyline p 0 0 9 20 18 0\nclip p 0 0 20 10");
    CHECK(std::get<PathShape>(zigzag.shape).contours.size() == 2);
    CHECK((!zigzag.style.fill && zigzag.style.details->arrows == Arrows::End));
    const Primitive ring = leftOf("setArrows end\ndrawCircle c 9 9 9\nclip c 1 1 17 17");
    CHECK(std::get<PathShape>(ring.shape).contours.size() == 4);
    CHECK(ring.style.details->arrows == Arrows::None);
    const Primitive open = leftOf("setFill 1 2 3\ndrawPath p M0 0L10 20L20 0\nclip p 5 -5 30 30");
    CHECK(std::get<PathShape>(open.shape).contours ==
          std::vector{contourThrough(std::vector<Point>{{5, 0}, {5, 10}, {10, 20}, {20, 0}}, false)});
}

} // namespace
} // namespace rastrum::test
