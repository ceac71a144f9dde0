#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("tools share at most twelve buttons, each of which shows the one that was used last") {
    Driver d;
    const auto isShown = [&](std::string_view name) {
        return std::ranges::count(d.toolbox.buttons(), &toolNamed(name)) == 1;
    };
    const std::size_t buttons = d.toolbox.buttons().size();
    CHECK(buttons <= 12);
    CHECK((isShown("Line") && isShown("Ellipse") && !isShown("Arc")));
    for (const ToolEntry& tool : toolTable()) {
        d.key(tool.shortcut);
        CHECK(d.toolbox.isChosen(tool.name));
        CHECK(d.toolbox.buttons().size() == buttons);
        for (const ToolEntry* sharer : toolsSharingWith(tool)) CHECK(isShown(sharer->name) == (sharer == &tool));
    }
}

TEST_CASE("the arrow tool gives its line heads, and leaves the pen without") {
    Driver d;
    d.key("Shift+L");
    d.drag({10, 10}, {{90, 12}, true});
    d.options().arrowAtBothEnds = true;
    d.drag({10, 50}, {{90, 70}});
    d.key("L");
    d.drag({10, 90}, {{90, 90}});
    CHECK(d.scene() == sceneOf("resetCanvas 200 200\nsetArrows end\ndrawLine arrow1 10 10 90 10\nsetArrows both\n"
                               "drawLine arrow2 10 50 90 70\nsetArrows none\ndrawLine line1 10 90 90 90"));
}

TEST_CASE("a rounded rectangle's radius is dragged without leaving its tool, down to nothing and back") {
    Driver d;
    d.key("Shift+R");
    d.drag({120, 90}, {{20, 30}});
    const auto withRadius = [](double r) { return Shape(RoundedRectangle{{20, 30}, {120, 90}, {r, r}}); };
    CHECK(d.shape("rounded1") == withRadius(6));
    d.drag({26, 30}, {{0, 30}});
    CHECK(d.shape("rounded1") == withRadius(0));
    d.drag({20, 30}, {{35, 33}});
    CHECK(d.shape("rounded1") == withRadius(15));
    CHECK(d.scene().size() == 1);
    d.key("Ctrl+Z");
    CHECK(d.shape("rounded1") == withRadius(0));
}

TEST_CASE("an arc looks the same under either origin, and its ends are dragged to whole degrees") {
    Driver d;
    d.options().arcClosure = ArcClosure::Pie;
    d.key("Shift+E");
    d.drag({50, 50}, {{150, 150}});
    const auto pie = [](double start, double sweep) {
        return Shape(EllipseArc{{50, 50}, {150, 150}, start, sweep, ArcClosure::Pie});
    };
    CHECK(d.shape("arc1") == pie(0, 270));
    d.drag({150, 100}, {{130, 120}});
    CHECK(d.shape("arc1") == pie(34, 236));
    d.drag({100, 50}, {{130, 120}});
    CHECK(d.shape("arc1") == pie(34, 360));

    Driver up("setOrigin bottom-left");
    up.key("Shift+E");
    up.drag({50, 50}, {{150, 150}});
    CHECK(up.scene() == sceneOf("resetCanvas 200 200\nsetOrigin bottom-left\ndrawArc arc1 50 50 150 150 0 270"));
}

} // namespace
} // namespace rastrum::test
