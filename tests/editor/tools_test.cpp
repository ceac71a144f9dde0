#include "engine/scene/shape_queries.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("dragging draws lines and boxes, with Shift and Alt") {
    Driver d;
    d.options().lineAlgorithm = LineAlgorithm::Dda;
    d.key("L");
    d.drag({10.2, 10.4}, {{50, 31}, true});
    d.key("R");
    d.drag({50, 50}, {{60, 55}, true, true});
    d.key("C");
    d.drag({100, 100}, {{106, 108}, false, true});
    d.key("E");
    d.drag({10, 100}, {{31, 110}});
    d.click({{5, 5}});
    CHECK(d.scene() ==
          sceneOf("resetCanvas 200 200\ndrawLine line1 10 10 50 30 DDA\ndrawRectangle rectangle1 40 40 60 60 DDA\n"
                  "drawCircle circle1 100 100 10\ndrawEllipse ellipse1 10 100 31 110"));
}

TEST_CASE("the preview is the engine's pixels, and Esc takes it away") {
    Driver d;
    d.key("L");
    d.press({{10, 10}});
    d.hover({{40, 20}});
    CHECK(inkOf(d.document().picture().image()) == pixelsOf(Line{{10, 10}, {40, 20}}, 200));
    d.key("Escape");
    d.release({{40, 20}});
    CHECK(inkOf(d.document().picture().image()).empty());
    CHECK_FALSE(d.document().history().canUndo());
}

TEST_CASE("polygons and curves are clicked point by point, and end in each of the ways") {
    Driver d;
    d.key("P");
    for (const Point p : {Point{10, 10}, {60, 10}, {99, 99}}) d.click({p});
    d.key("Backspace");
    d.click({{40, 50}});
    d.click({{12, 11}});
    CHECK(d.shape("polygon1") == Shape(Polygon{{{10, 10}, {60, 10}, {40, 50}}}));

    d.key("B");
    d.click({{1, 1}});
    d.click({{20, 40}});
    d.doubleClick({50, 1});
    CHECK(d.shape("curve1") == Shape(Curve{{{1, 1}, {20, 40}, {50, 1}}}));

    d.key("S");
    for (const Point p : {Point{1, 1}, {20, 40}, {50, 1}}) d.click({p});
    d.key("Enter");
    CHECK(d.tool().isBusy());
    d.click({{70, 40}});
    d.hover({{99, 99}});
    d.key("Enter");
    CHECK(d.shape("curve2") == Shape(Curve{{{1, 1}, {20, 40}, {50, 1}, {70, 40}}, CurveKind::CubicSpline}));
}

TEST_CASE("with thin corners, a pencil stroke is one thin piece however the pointer stumbles") {
    Random random(90);
    for (int i = 0; i < 100; ++i) {
        Driver d;
        d.options().thinCorners = true;
        d.key("N");
        Point at{5, 5};
        d.press({at});
        for (int k = 0; k < 40; ++k) d.hover({at = at + centreOf(random.pixel(0, 1 + i % 4))});
        d.release({at});
        const PixelSet ink = inkOf(render(d.scene()));
        REQUIRE(piecesOf(ink) == 1);
        REQUIRE((ink.contains({5, 5}) && ink.contains({nearestWhole(at.x), nearestWhole(at.y)})));
        for (const auto& [x, y] : ink)
            REQUIRE_FALSE(((ink.contains({x - 1, y}) || ink.contains({x + 1, y})) &&
                           (ink.contains({x, y - 1}) || ink.contains({x, y + 1}))));
    }
}

TEST_CASE("the pencil keeps the corners of a traced square, and Shift+click goes straight on") {
    Driver d;
    d.key("N");
    Point at{10, 10};
    d.press({at});
    for (const Point step : {Point{1, 0}, {0, 1}, {-1, 0}}) {
        for (int i = 0; i < 8; ++i) d.hover({at = at + step});
    }
    d.release({at});
    d.click({{10, 10}, true});
    CHECK(d.scene().size() == 1);
    CHECK(inkOf(render(d.scene())) == pixelsOf(Rectangle{{10, 10}, {18, 18}}, 200));
    d.options().pen.color = red;
    d.click({{40, 25}, true});
    CHECK(d.shape("stroke2") == Shape(Polyline{{{10, 10}, {40, 25}}}));
}

TEST_CASE("whatever interrupts a polygon or a curve finishes it, except Esc") {
    const std::vector<Point> points{{10, 10}, {60, 10}, {40, 50}};
    const std::array<std::function<void(Driver&)>, 5> interruptions{
        [](Driver& d) { d.key("L"); }, [](Driver& d) { d.key("Ctrl+S"); }, [](Driver& d) { d.run("setColor 1 2 3"); },
        [](Driver& d) { newDocument(d.desk.tabs, 9, 9); },
        [](Driver& d) {
            adjustCanvas(d.document(), {50, 50});
        }};
    for (const auto& [key, expected] :
         {std::pair<const char*, Shape>{"P", Polygon{points}}, {"B", Curve{points}}, {"S", Curve{points}}}) {
        for (std::size_t i = 0; i <= interruptions.size(); ++i) {
            Driver d;
            const Document& document = d.document();
            d.key(key);
            for (const Point p : points) d.click({p});
            d.hover({{99, 99}});
            if (i < interruptions.size()) interruptions[i](d);
            else d.key("Escape");
            REQUIRE(document.scene().size() == (i < interruptions.size() ? 1 : 0));
            if (i < interruptions.size()) CHECK(document.scene().at(document.scene().keys()[0]).shape == expected);
            CHECK_FALSE(d.tool().isBusy());
        }
    }
}

TEST_CASE("the picker takes both colours, and the bucket floods with the fill") {
    Driver d("setColor 255 0 0\ndrawCircle c 50 50 20\nsetOrigin bottom-left");
    d.key("I");
    d.click({{70, 50}});
    d.click({{0, 0}, false, true});
    CHECK((d.options().pen.color == red && d.options().pen.fill == white));
    d.click({{70, 50}, false, true});
    d.options().pen.color = blue;
    d.key("G");
    d.click({{50, 50}});
    CHECK(d.document().picture().image().at(50, 149) == red);
}

TEST_CASE("the clip window previews, moves, resizes, and applies to the selection or else to all") {
    Driver d("drawLine a 0 50 199 50\ndrawLine b 0 60 199 60\ndrawCircle c 50 50 40\ndrawPolygon p 0 0 99 0 0 99");
    d.key("K");
    d.drag({20, 20}, {{80, 80}});
    CHECK(d.shape("a") == Shape(Line{{20, 50}, {80, 50}}));
    d.drag({40, 40}, {{50, 40}});
    d.drag({90, 50}, {{100, 0}});
    CHECK(d.toolbox.clip.window == Box{{30, 20}, {100, 80}});
    d.key("Escape");
    CHECK(d.shape("a") == Shape(Line{{0, 50}, {199, 50}}));

    d.select("b");
    d.toolbox.clip.window = {{10, 0}, {150, 99}};
    d.key("Enter");
    CHECK(d.shape("a") == Shape(Line{{0, 50}, {199, 50}}));
    CHECK(d.shape("b") == Shape(Line{{10, 60}, {150, 60}}));
    d.act("Select None");
    d.drag({0, 0}, {{40, 55}});
    d.key("Enter");
    CHECK(d.shape("b") == Shape(Empty{}));
    CHECK(d.shape("p") == Shape(Polygon{{{0, 0}, {40, 0}, {40, 55}, {0, 55}}}));
    CHECK(tightBox(d.shape("c")).high.x == doctest::Approx(40));
}

} // namespace
} // namespace rastrum::test
