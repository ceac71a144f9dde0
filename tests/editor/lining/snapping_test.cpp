#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

constexpr const char* twoBoxes = "drawRectangle a 20 20 60 50\ndrawRectangle b 120 130 140 150";

Pointer withCtrl(Point at) { return {at, false, false, false, true}; }

TEST_CASE("nothing snaps until it is asked for, and Ctrl suspends it") {
    Driver d(twoBoxes);
    d.key("L");
    d.drag({62, 52}, {{118, 128}});
    CHECK(d.shape("line1") == Shape(Line{{62, 52}, {118, 128}}));
    d.key("Ctrl+Z");
    d.key("%");
    d.drag({62, 52}, withCtrl({118, 128}));
    CHECK(d.shape("line1") == Shape(Line{{62, 52}, {118, 128}}));
    d.key("Ctrl+Z");
    d.drag({62, 52}, {{118, 128}});
    CHECK(d.shape("line1") == Shape(Line{{60, 50}, {120, 130}}));
}

TEST_CASE("the pointer snaps to centres, the middles of sides, outlines and the canvas") {
    Driver d("drawRectangle a 20 20 60 50\ndrawLine slope 110 20 190 60");
    d.act("Snap to Shapes");
    d.key("L");
    const auto landing = [&](Point at) {
        d.hover({at});
        return d.toolbox.pointer->pixel();
    };
    CHECK(landing({43, 33}) == Point{40, 35});
    CHECK(landing({63, 37}) == Point{60, 35});
    CHECK(landing({171, 48}) == Point{170, 50});
    CHECK(landing({197, 160}) == Point{199, 160});
    CHECK(landing({80, 160}) == Point{80, 160});
    CHECK_FALSE(d.snap);
}

TEST_CASE("a moved shape lines up by its edges or its centre, with a guide to what it is level with") {
    Driver d(twoBoxes);
    d.key("%");
    d.press({{125, 130}});
    d.hover({{100, 130}});
    d.hover({{37, 131}});
    CHECK(d.shape("b") == Shape(Rectangle{{30, 131}, {50, 151}}));
    REQUIRE(d.snap);
    CHECK(d.snap->guides == std::vector<Segment>{{{40, 20}, {40, 151}}});
    d.release({{163, 53}});
    CHECK(d.shape("b") == Shape(Rectangle{{158, 50}, {178, 70}}));
    CHECK(d.document().transcript.lines().back().text == "translate b 38 -80");
    d.key("Ctrl+Z");
    CHECK(d.shape("b") == Shape(Rectangle{{120, 130}, {140, 150}}));
}

TEST_CASE("a shape does not snap to where it was, nor to a hidden one") {
    Driver d(twoBoxes);
    d.key("%");
    d.select("a");
    d.act("Hide");
    d.drag({125, 130}, {{129, 134}});
    CHECK(d.shape("b") == Shape(Rectangle{{124, 134}, {144, 154}}));
    d.key("L");
    d.drag({62, 52}, {{75, 80}});
    CHECK(d.shape("line1") == Shape(Line{{62, 52}, {75, 80}}));
}

TEST_CASE("handles and knobs snap, and a knob lands exactly") {
    Driver d("drawRectangle a 20 20 60 50\ndrawRectangle b 120 130 157 150\ndrawLine c 20 170 70 185");
    d.key("%");
    d.select("c");
    d.drag({70, 185}, {{80, 173}});
    CHECK(d.shape("c") == Shape(Line{{20, 170}, {80, 170}}));
    d.select("a");
    const Point knob = d.knob(Overlay::Knob::Resize, {1, 0});
    d.drag(knob, {knob + Point{95, 4}});
    CHECK(d.shape("a") == Shape(Rectangle{{20, 20}, {157, 50}}));
}

TEST_CASE("the grid pulls only while it is shown, and never the pencil or the bucket") {
    Driver d;
    d.act("8 Pixels");
    d.key("R");
    d.drag({13, 19}, {{61, 43}});
    CHECK(d.shape("rectangle1") == Shape(Rectangle{{16, 16}, {64, 40}}));
    d.key("P");
    for (const Point p : {Point{101, 99}, {150, 103}, {122, 141}}) d.click({p});
    d.key("Enter");
    CHECK(d.shape("polygon1") == Shape(Polygon{{{104, 96}, {152, 104}, {120, 144}}}));
    for (const char* freehand : {"N", "G", "I"}) {
        d.key(freehand);
        d.hover({{13, 19}});
        CHECK(d.toolbox.pointer->pixel() == Point{13, 19});
    }
    d.key("L");
    for (const char* turningOff : {"Snap to Grid", "Grid"}) {
        d.act(turningOff);
        d.hover({{13, 19}});
        CHECK(d.toolbox.pointer->pixel() == Point{13, 19});
        d.act(turningOff);
    }
}

TEST_CASE("zoomed in for pixel work, the pixel beside a point can still be reached") {
    Driver d(twoBoxes);
    d.key("%");
    d.key("L");
    d.document().viewport.zoom = 8;
    d.hover({{61, 51}});
    CHECK(d.toolbox.pointer->pixel() == Point{61, 51});
}

TEST_CASE("however many shapes there are, only the nearest few are looked at") {
    Random random(1);
    Scene scene = sceneOf("resetCanvas 800 600");
    for (int i = 0; i < 100'000; ++i) {
        const Point from = random.point(0, 600);
        Primitive line{"l" + std::to_string(i), Line{from, from + random.point(-20, 20)}};
        scene.tryAppend(line);
    }
    REQUIRE(scene.size() == 100'000);
    const Document document("Many", std::move(scene));
    SnapTargets targets;
    targets.follow(document, false);
    const std::vector<const SnapTarget*> found = targets.around(document, std::array{Point{300, 300}});
    CHECK(found.size() == 200);
    CHECK(std::ranges::all_of(found, [](const SnapTarget* t) { return t->box.grown(30).contains({300, 300}); }));
}

} // namespace
} // namespace rastrum::test
