#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

Shape penPath(const std::string& data) { return sceneOf("drawPath p " + data).at(0).shape; }

TEST_CASE("the pen makes a corner of a click and a smooth node of a drag, and closes on the first node") {
    Driver d;
    d.key("D");
    d.click({{20, 100}});
    d.drag({80, 40}, {{110, 40}});
    d.click({{140, 100}});
    SUBCASE("Enter leaves it open") {
        d.hover({{190, 190}});
        d.key("Enter");
        CHECK(d.shape("path1") == penPath("M20 100 C20 100 50 40 80 40 C110 40 140 100 140 100"));
    }
    SUBCASE("so does a double-click, and another tool") {
        d.doubleClick({140, 150});
        d.click({{10, 10}});
        d.click({{50, 10}});
        d.hover({{90, 90}});
        d.key("V");
        CHECK(d.shape("path1") == penPath("M20 100 C20 100 50 40 80 40 C110 40 140 100 140 100 L140 150"));
        CHECK(d.shape("path2") == penPath("M10 10 L50 10"));
        d.key("Ctrl+Z");
    }
    SUBCASE("a click closes it") {
        d.click({{22, 103}});
        CHECK(d.shape("path1") == penPath("M20 100 C20 100 50 40 80 40 C110 40 140 100 140 100 Z"));
    }
    SUBCASE("a drag closes it smoothly") {
        d.drag({20, 100}, {{20, 80}});
        CHECK(d.shape("path1") ==
              penPath("M20 100 C20 80 50 40 80 40 C110 40 140 100 140 100 C140 100 20 120 20 100 Z"));
    }
    SUBCASE("Backspace takes a node back, and a click on the last takes its handle") {
        d.key("Backspace");
        d.click({{80, 40}});
        d.click({{80, 90}});
        d.key("Enter");
        CHECK(d.shape("path1") == penPath("M20 100 C20 100 50 40 80 40 L80 90"));
    }
    CHECK_FALSE(d.tool().isBusy());
    d.key("Ctrl+Z");
    CHECK(d.scene().size() == 0);
}

TEST_CASE("Alt breaks the pen's handles, and Esc or a lone node leaves nothing") {
    Driver d;
    d.key("D");
    d.click({{20, 20}});
    d.key("Enter");
    d.click({{20, 20}});
    d.click({{60, 20}});
    d.key("Escape");
    CHECK(d.scene().size() == 0);
    d.click({{20, 20}});
    d.press({{60, 20}});
    d.hover({{80, 20}});
    d.release({{60, 50}, false, true});
    d.click({{100, 60}});
    d.key("Enter");
    CHECK(d.shape("path1") == penPath("M20 20 C20 20 40 20 60 20 C60 50 100 60 100 60"));
}

TEST_CASE("the pen goes on from either end of the selected shape, which keeps its direction and its style") {
    Driver d("setColor 255 0 0\ndrawPath p M50 50 L100 50 M10 150 A20 20 0 0 1 50 150\ndrawLine l 10 10 40 10");
    d.select("p");
    d.key("D");
    for (const Point at : {Point{100, 50}, {100, 90}}) d.click({at});
    d.key("Enter");
    for (const Point at : {Point{51, 49}, {50, 90}}) d.click({at});
    d.key("Enter");
    CHECK(d.shape("p") == penPath("M50 90 L50 50 L100 50 L100 90 M10 150 A20 20 0 0 1 50 150"));
    for (const Point at : {Point{100, 90}, {50, 90}}) d.click({at});
    CHECK(d.shape("p") == penPath("M50 90 L50 50 L100 50 L100 90 Z M10 150 A20 20 0 0 1 50 150"));
    CHECK(d.primitive("p").style.color == red);

    d.select("l");
    d.click({{40, 10}});
    d.key("Enter");
    CHECK(d.shape("l") == Shape(Line{{10, 10}, {40, 10}}));
    CHECK(d.scene().size() == 2);
}

} // namespace
} // namespace rastrum::test
