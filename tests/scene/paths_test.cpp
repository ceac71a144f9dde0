#include "engine/grading/reference.hpp"
#include "engine/scene/picking.hpp"
#include "engine/scene/shape_points.hpp"
#include "engine/scene/shape_queries.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("picking knows holes, fill rules, every contour and arrowheads") {
    const std::string rings = "setFill 1 2 3\ndrawPath p M0 0h60v60h-60z M20 20h20v20h-20z M90 0v50";
    CHECK(pick(sceneOf(rings), {}, {10, 30}, 2) == 0);
    CHECK_FALSE(pick(sceneOf(rings), {}, {30, 30}, 2));
    CHECK(pick(sceneOf("setFillRule nonzero\n" + rings), {}, {30, 30}, 2) == 0);
    CHECK(pick(sceneOf(rings), {}, {91, 30}, 2) == 0);
    CHECK(pickIn(sceneOf(rings), {{85, 10}, {95, 20}}).size() == 1);
    CHECK(pickIn(sceneOf(rings), {{70, 10}, {80, 20}}).empty());
    CHECK(pick(sceneOf("setWidth 6\nsetArrows end\ndrawLine a 0 20 60 20"), {}, {40, 27}, 1) == 0);
    CHECK_FALSE(pick(sceneOf("setWidth 6\ndrawLine a 0 20 60 20"), {}, {40, 27}, 1));
    CHECK_FALSE(pick(sceneOf("setFill 1 2 3\ndrawArc a 0 0 60 60 0 180"), {}, {30, 45}, 2));
    CHECK(pick(sceneOf("setFill 1 2 3\ndrawArc a 0 0 60 60 0 180 chord"), {}, {30, 45}, 2) == 0);
}

TEST_CASE("a moved node arrives, and the shape keeps its kind and its number of points") {
    Random random(130);
    for (int i = 0; i < 500; ++i) {
        const Shape shape = random.shape(60);
        const std::vector<EditablePoint> before = editablePoints(shape);
        CAPTURE(i);
        REQUIRE(withPointMoved(shape, before.size(), {}) == shape);
        if (before.empty()) continue;
        const std::size_t index = random.index(before.size());
        const Point to = random.point(0, 60);
        const Shape moved = withPointMoved(shape, index, to);
        const std::vector<EditablePoint> after = editablePoints(moved);
        REQUIRE((moved.index() == shape.index() && after.size() == before.size()));
        if (before[index].role == EditablePoint::Role::Node || lineAlgorithmOf(shape) != nullptr)
            REQUIRE(distance(after[index].point, to) < 1e-6);
    }
}

TEST_CASE("a node takes its control points along, and an arc's end leaves the other where it is") {
    const auto shapeOf = [](const std::string& script) { return sceneOf(script).at(0).shape; };
    CHECK(withPointMoved(shapeOf("drawPath p M0 0C1 0 5 5 9 9C9 5 0 1 0 0Z"), 0, {2, 3}) ==
          shapeOf("drawPath p M2 3C3 3 5 5 9 9C9 5 2 4 2 3Z"));
    CHECK(withPointMoved(shapeOf("drawArc a 0 0 20 20 0 90"), 4, {10, -5}) == shapeOf("drawArc a 0 0 20 20 -90 180"));
    CHECK(withPointMoved(shapeOf("drawArc a 0 0 20 20 0 90"), 5, {10, -5}) == shapeOf("drawArc a 0 0 20 20 0 270"));
    CHECK(withPointMoved(shapeOf("drawRoundedRectangle r 0 0 20 20 2"), 4, {7, 3}) ==
          shapeOf("drawRoundedRectangle r 0 0 20 20 7"));
}

TEST_CASE("a part of a style that does not matter changes no pixel") {
    Random random(131);
    int changed = 0;
    for (int i = 0; i < 1000; ++i) {
        const Shape shape = random.shape(50);
        const Style style = random.style();
        const StyleParts matters = partsThatMatter(shape, style);
        StyleDetails details = *style.details;
        Style other = style;
        if (!matters.fillRule) details.fillRule = static_cast<FillRule>(random.whole(0, 1));
        if (!matters.cap) details.cap = static_cast<Cap>(random.whole(0, 2));
        if (!matters.join) other.join = static_cast<Join>(random.whole(0, 2));
        if (!matters.miterLimit) details.miterLimit = 7;
        if (!matters.dashes) details.dashes = {2, 3};
        if (!matters.dashOffset) details.dashOffset = 1.5;
        if (!matters.arrows) details.arrows = Arrows::Both;
        other.details = details;
        changed += other != style ? 1 : 0;
        CAPTURE(i);
        REQUIRE(samePicture(drawn(shape, other, 50, 50), drawn(shape, style, 50, 50)));
    }
    CHECK(changed > 500);
}

TEST_CASE("a scene refuses paths and details that no script could say") {
    const double nan = std::numeric_limits<double>::quiet_NaN();
    const auto arcWith = [](const ArcForm& form) { return PathShape{{{{0, 0}, {{{5, 5}, {}, form}}}}}; };
    Scene scene;
    for (const Shape& shape :
         std::vector<Shape>{PathShape{}, PathShape{{{{nan, 0}}}}, arcWith({{-1, 1}}), arcWith({{1, 1}, nan}),
                            EllipseArc{{}, {}, nan}, EllipseArc{{}, {}, 0, 361}, RoundedRectangle{{}, {}, {nan, 1}},
                            RoundedRectangle{{}, {9, 9}, {}, scaling({}, 1e8, 1)}})
        CHECK_FALSE(scene.add({"a", shape}));
    for (const StyleDetails& details :
         std::vector<StyleDetails>{{.miterLimit = 0}, {.dashes = {0}}, {.dashes = {nan, 1}}, {.dashOffset = nan}})
        CHECK_FALSE(scene.add({"a", Line{}, {.details = details}}));
    CHECK(scene.size() == 0);
}

TEST_CASE("a comparison tells which of the new shapes is at fault") {
    const std::string others = "resetCanvas 90 90\nsetDash 4 4\ndrawRoundedRectangle r 2 2 87 87 9\nsetDash "
                               "none\ndrawPath p M9 9Q40 40 70 9\n";
    const Reference reference = referenceFor(sceneOf(others + "drawArc a 20 30 70 80 0 200"));
    const Judgement judgement =
        judge(reference, inked(render(sceneOf(others + "drawArc a 20 30 70 80 0 -200")), white), 1);
    CHECK_FALSE(judgement.passes);
    REQUIRE(judgement.matched.size() == 3);
    CHECK((judgement.matched[0] == 1 && judgement.matched[1] == 1 && judgement.matched[2] < 0.5));
}

} // namespace
} // namespace rastrum::test
