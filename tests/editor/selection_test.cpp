#include "editor/editing/restacking.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

using Knob = Overlay::Knob;

const char* const three = "drawLine a 20 20 100 20\ndrawRectangle r 40 80 140 140\ndrawCircle c 170 40 15\n";

TEST_CASE("click, Shift, marquee and hover") {
    Driver d(three);
    d.hover({{60, 23}});
    CHECK(d.overlay().paths.at(0).stroke == Overlay::Stroke::Hover);
    d.click({{60, 23}});
    d.click({{185, 40}, true});
    CHECK(d.selected() == "a c ");
    d.click({{60, 20}, true});
    CHECK(d.selected() == "c ");
    d.click({{90, 110}});
    CHECK(d.selected().empty());
    d.drag({5, 5}, {{50, 90}});
    CHECK(d.selected() == "a r ");
    CHECK_FALSE(d.document().history().canUndo());
}

TEST_CASE("the gizmo moves, scales and turns about a pivot that can be dragged, one step each") {
    Driver d(three);
    d.drag({60, 20}, {{70, 25}});
    CHECK(d.shape("a") == Shape(Line{{30, 25}, {110, 25}}));

    d.select("r");
    d.drag(d.knob(Knob::Resize, {1, 0}), {d.knob(Knob::Resize, {1, 0}) + Point{25, 9}, false, true});
    CHECK(d.shape("r") == Shape(Rectangle{{15, 80}, {165, 140}}));
    d.key("Ctrl+Z");
    d.drag(d.knob(Knob::Resize, {1, 1}), {d.knob(Knob::Resize, {1, 1}) - Point{50, 30}});
    CHECK(d.shape("r") == Shape(Rectangle{{40, 80}, {90, 110}}));
    d.key("Ctrl+Z");

    d.drag(d.knob(Knob::PivotGrip), {d.knob(Knob::PivotGrip) + Point{0, 30}});
    CHECK(pivotOf(d.document()) == Point{90, 140});
    d.press({d.knob(Knob::Rotate)});
    d.hover({{190, 141}, true});
    CHECK(d.overlay().readout == "90°");
    d.release({{190, 141}, true});
    CHECK(d.shape("r") == Shape(Rectangle{{150, 90}, {90, 190}}));
    CHECK(d.document().transcript.lines().back().text == "rotate r 90 140 90");
}

TEST_CASE("keys nudge and turn as seen, and leave locked shapes alone") {
    Driver d(std::string(three) + "setOrigin bottom-left\nsetLocked c on");
    d.document().selection.set(d.scene().keys());
    d.key("Up");
    d.key("Shift+Left");
    CHECK(d.shape("a") == Shape(Line{{10, 21}, {90, 21}}));
    CHECK(d.shape("c") == Shape(circleAt({170, 40}, 15)));
    d.select("a");
    for (int i = 0; i < 6; ++i) d.key("]");
    CHECK(nearestPixel(std::get<Line>(d.shape("a")).from) == Pixel{50, 61});
}

TEST_CASE("handles move points and radii, and points come and go") {
    Driver d(std::string(three) + "drawEllipse e 10 160 70 190\ndrawOval o 150 170 20 20 -5 5");
    d.select("a");
    d.drag({100, 20}, {{100, 50}});
    d.doubleClick({40, 28});
    CHECK(d.shape("a") == Shape(Polyline{{{20, 20}, {40, 28}, {100, 50}}}));
    d.click({{20, 20}});
    d.key("Delete");
    CHECK(d.shape("a") == Shape(Polyline{{{40, 28}, {100, 50}}}));
    d.select("r");
    d.drag({140, 80}, {{150, 70}});
    d.doubleClick({40, 140});
    CHECK(d.shape("r") == Shape(Polygon{{{40, 70}, {150, 70}, {150, 140}}}));
    d.select("c");
    d.drag({170, 25}, {{170, 20}});
    CHECK(d.shape("c") == Shape(circleAt({170, 40}, 20)));
    d.select("e");
    d.drag({70, 175}, {{80, 179}});
    CHECK(d.shape("e") == Shape(ellipseIn({{0, 160}, {80, 190}})));
    d.select("o");
    d.drag({170, 190}, {{180, 170}});
    CHECK(std::get<Ellipse>(d.shape("o")).u == Point{30, 0});
}

TEST_CASE("a slider's drag over many primitives is one step") {
    Driver d(three);
    d.key("Ctrl+A");
    for (const double width : {2, 5, 9})
        adjustSelection(d.document(), "Change width", [=](Primitive& p) { p.style.width = width; });
    d.document().finishAdjustment();
    CHECK((d.primitive("a").style.width == 9 && d.primitive("c").style.width == 9));
    d.key("Ctrl+Z");
    CHECK_FALSE(d.document().isModified());
    d.key("Ctrl+Shift+Z");
    CHECK(d.primitive("r").style.width == 9);
}

TEST_CASE("restacking, renaming, hiding and locking") {
    Driver d(three);
    const auto order = [&] { return d.idsOf(d.scene().keys()); };
    d.select("a");
    d.act("Bring Forward");
    CHECK(order() == "r a c ");
    d.act("Bring to Front");
    d.act("Send Backward");
    CHECK(order() == "r a c ");
    d.act("Send to Back");
    d.document().selection.toggle(*d.scene().keyOf("r"));
    moveSelectionTo(d.document(), {std::nullopt, d.scene().keyOf("c")});
    CHECK(order() == "c a r ");
    renamePrimitive(d.document(), 0, "c");
    CHECK(contains(d.notice().text, "in use"));
    renamePrimitive(d.document(), 0, "线");
    d.act("Hide");
    d.act("Lock");
    CHECK((!d.primitive("线").visible && d.primitive("r").locked && d.primitive("c").visible));
}

TEST_CASE("the clipboard holds script text") {
    Driver d("setColor 255 0 0\ndrawLine line1 1 2 3 4 DDA");
    d.key("Ctrl+A");
    d.key("Ctrl+X");
    CHECK(d.copied == "setColor 255 0 0\ndrawLine line1 1 2 3 4 DDA\n");
    newDocument(d.desk.tabs, 50, 50);
    d.key("Ctrl+V");
    d.key("Ctrl+V");
    d.key("Ctrl+D");
    CHECK(d.idsOf(d.scene().keys()) == "line1 line2 line3 ");
    CHECK(d.primitive("line2").style.color == red);
    d.copied = "dear diary";
    d.key("Ctrl+V");
    CHECK((d.notice().isProblem && d.scene().size() == 3));
    d.key("Ctrl+Tab");
    d.key("Ctrl+Z");
    CHECK(d.scene().size() == 1);
}

TEST_CASE("zooming keeps the point under the pointer, and fitting shows whole pixels") {
    Driver d;
    Viewport& view = d.document().viewport;
    d.key("0");
    CHECK(view.zoom == 2);
    d.hover({{30, 40}});
    const Point before = view.toScreen(d.scene().canvas(), {30, 40});
    d.key("+");
    CHECK((view.zoom == 3 && distance(view.toScreen(d.scene().canvas(), {30, 40}), before) < 1));
}

TEST_CASE("a canvas that has room is fitted at its true size, and one that has not is plainly smaller") {
    for (int room = 560; room < 700; ++room) {
        Viewport view{.corner = {}, .size = {900, 1.0 * room}};
        view.fit({600, 600});
        CHECK((room >= 600 ? view.zoom == 1 : view.zoom < 0.95));
    }
}

TEST_CASE("hiding and locking show their state") {
    Driver d(three);
    d.select("a");
    for (const char* label : {"Hide", "Lock"}) {
        for (const bool on : {true, false}) {
            d.act(label);
            CHECK(actionNamed(label).isOn(d) == on);
        }
    }
    CHECK(searchActions("unlock").at(0)->label == "Lock");
}

TEST_CASE("a clip that misses the selection says so, and keeps its window") {
    Driver d("drawLine a 0 0 99 99\ndrawCircle c 40 30 5");
    d.select("c");
    d.key("K");
    d.drag({20, 20}, {{60, 60}});
    d.key("Enter");
    CHECK(contains(d.notice().text, "Select None"));
    d.act("Select None");
    d.key("Enter");
    CHECK(d.shape("a") == Shape(Line{{20, 20}, {60, 60}}));
}

} // namespace
} // namespace rastrum::test
