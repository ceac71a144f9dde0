#include "engine/scene/shape_changes.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("rule 2: 360 turns of one degree give the first picture back") {
    Random random(4);
    for (int i = 0; i < 300; ++i) {
        // Halving puts many coordinates on ties, where noise would show.
        const Shape shape = transformed(random.shape(200), scaling({}, 0.5, 0.5));
        const Affine degree = rotation(random.point(0, 100), 1);
        Shape turned = shape;
        for (int turn = 0; turn < 360; ++turn) turned = transformed(turned, degree);
        CAPTURE(i);
        REQUIRE(samePicture(drawn(turned, {}, 100, 100), drawn(shape, {}, 100, 100)));
    }
}

TEST_CASE("rule 2: quarter turns are exact") {
    for (const double degrees : {90.0, -270.0, 450.0, 90.0 + 360e6})
        CHECK(rotation({10, 20}, degrees)({13, 21}) == Point{9, 23});
    CHECK(rotation({10, 20}, 180)({13, 21}) == Point{7, 19});
    CHECK(rotation({10, 20}, -90)({13, 21}) == Point{11, 17});
    CHECK(rotation({10, 20}, -360)({13, 21}) == Point{13, 21});
}

TEST_CASE("rules 1 and 3: a vertex goes to floor(v + 0.5)") {
    CHECK(pixelsOf(Line{{2.5, 3.4999}, {2.5, 3.4999}}, 8) == PixelSet{{3, 3}});
    CHECK(pixelsOf(Polygon{{{-0.5, 0.49}}}, 8) == PixelSet{{0, 0}});
    CHECK(pixelsOf(Polygon{{{-0.51, 0}}}, 8).empty());
    CHECK(pixelsOf(ellipseIn({{0.5, 1.4}, {9.49, 6.5}}), 12) == pixelsOf(ellipseIn({{1, 1}, {9, 7}}), 12));
}

TEST_CASE("principal axes describe the same ellipse") {
    Random random(5);
    for (int i = 0; i < 500; ++i) {
        const Ellipse skewed{{}, random.point(-50, 50), random.point(-50, 50)};
        const Ellipse square = withPrincipalAxes(skewed);
        CHECK(std::abs(dot(square.u, square.v)) < 1e-6);
        CHECK(distance(boxOf(square).high, boxOf(skewed).high) < 1e-9);
        CHECK(cross(square.u, square.v) == doctest::Approx(cross(skewed.u, skewed.v)));
    }
}

} // namespace
} // namespace rastrum::test
