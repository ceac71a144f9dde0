#include "editor/lining/sizing.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

constexpr const char* threeBoxes =
    "drawRectangle a 10 10 30 20\ndrawRectangle b 40 50 80 90\ndrawRectangle c 150 120 160 180\n";

Point cornerOf(const Driver& d, std::string_view id) { return std::get<Rectangle>(d.shape(id)).from; }

TEST_CASE("each way to align is one undo step, and is echoed as moves") {
    Driver d(threeBoxes);
    const Scene start = d.scene();
    d.act("Select All");
    for (const auto& [label, corner] : {std::pair{"Align Left", Point{10, 50}},
                                        {"Align Centres", {65, 50}},
                                        {"Align Right", {120, 50}},
                                        {"Align Top", {40, 10}},
                                        {"Align Middles", {40, 75}},
                                        {"Align Bottom", {40, 140}}}) {
        d.act(label);
        CHECK(cornerOf(d, "b") == corner);
        d.act("Undo");
        CHECK(d.scene() == start);
    }
    d.act("Align Left");
    CHECK(d.document().transcript.lines().back().text == "translate c -140 0");
}

TEST_CASE("one shape is aligned with the canvas, several with a locked one, and the top is the top as seen") {
    Driver d(threeBoxes);
    d.select("a");
    d.act("Align Right");
    CHECK(cornerOf(d, "a") == Point{179, 10});
    d.select("b");
    d.act("Lock");
    d.document().selection.set(d.scene().keys());
    d.act("Align Left");
    CHECK(cornerOf(d, "a") == Point{40, 10});
    CHECK(cornerOf(d, "c") == Point{40, 120});

    Canvas upright = d.scene().canvas();
    upright.origin = Origin::BottomLeft;
    adjustCanvas(d.document(), upright);
    d.select("a");
    d.act("Align Top");
    CHECK(cornerOf(d, "a") == Point{40, 189});
}

TEST_CASE("distributing makes the gaps equal, and leaves the outer shapes") {
    Driver d(threeBoxes);
    d.act("Select All");
    d.act("Distribute Across");
    d.act("Distribute Down");
    CHECK(cornerOf(d, "a") == Point{10, 10});
    CHECK(cornerOf(d, "b") == Point{70, 50});
    CHECK(cornerOf(d, "c") == Point{150, 120});
}

TEST_CASE("a flood fill is aligned along with its outline, selected or not") {
    for (const bool fillSelected : {false, true}) {
        Driver d(std::string(threeBoxes) + "floodFill f 60 70");
        d.act("Select All");
        if (!fillSelected) d.document().selection.toggle(*d.scene().keyOf("f"));
        d.act("Align Right");
        CHECK(d.shape("f") == Shape(FloodFill{{140, 70}}));
    }
}

TEST_CASE("a size is counted in pixels, and set exactly") {
    Driver d("drawRectangle a 10 10 30 20\ndrawLine level 5 5 50 5");
    d.select("a");
    const Extent extent = extentOfSelection(d.document());
    CHECK(extent.size() == Point{21, 11});
    for (int width = 1; width < 300; ++width) {
        adjustTransform(d.document(), *scaleToSize(extent, {1.0 * width, 11}, false));
        CHECK(settle(extentOfSelection(d.document()).size()) == Point{1.0 * width, 11});
    }
    adjustTransform(d.document(), *scaleToSize(extent, {41, 11}, true));
    d.document().finishAdjustment();
    CHECK(d.shape("a") == Shape(Rectangle{{10, 10}, {50, 30}}));
    d.select("level");
    CHECK_FALSE(scaleToSize(extentOfSelection(d.document()), {46, 9}, false));
}

TEST_CASE("a picture's size is that of its pixels") {
    const Extent picture{{{0, 0}, {31, 15}}, true};
    const Transform doubled = *scaleToSize(picture, {64, 16}, true);
    CHECK(doubled.amount == Point{2, 2});
    CHECK(doubled.pivot == Point{-0.5, -0.5});
}

TEST_CASE("zooming to the selection fills the view with it") {
    Driver d(threeBoxes);
    d.select("b");
    d.key("2");
    const Box visible = d.document().viewport.visibleBox(d.scene().canvas());
    CHECK(distance(visible.centre(), {60, 70}) < 0.5);
    CHECK(visible.size().y > 45);
    CHECK(visible.size().y < 60);
}

} // namespace
} // namespace rastrum::test
