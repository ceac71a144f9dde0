#include "editor/editing/tree_rows.hpp"
#include "editor/scripting/scene_difference.hpp"
#include "engine/scene/shape_queries.hpp"
#include "tests/editor/driver.hpp"

#include <fmt/core.h>

namespace rastrum::test {
namespace {

const std::string threeSquares = "setFill 200 0 0\ndrawRectangle a 10 10 50 50\ndrawRectangle b 70 10 110 50\n"
                                 "drawRectangle c 130 130 170 170\n";

bool isAsAfter(const Driver& d, const std::string& commands) {
    return d.scene() == Driver(threeSquares + commands).scene();
}

TEST_CASE("a click takes the whole group, a double-click enters it, and Esc leaves it") {
    Driver d(threeSquares + "group inner a\ngroup outer inner b");
    d.click({{30, 30}});
    CHECK(d.selected() == "outer ");
    d.doubleClick({30, 30});
    CHECK(d.selected() == "inner ");
    d.click({{80, 20}});
    CHECK(d.selected() == "b ");
    d.key("Escape");
    CHECK(d.selected() == "outer ");
    d.key("Enter");
    CHECK(d.selected() == "inner b ");
    d.click({{150, 150}});
    d.click({.at = {30, 30}, .ctrl = true});
    CHECK(d.selected() == "a ");
    d.act("Select None");
    d.drag({0, 0}, {{20, 20}});
    CHECK(d.selected() == "outer ");
    d.act("Select All");
    CHECK(d.selected() == "outer c ");
}

TEST_CASE("a group is made, dragged, restyled, faded and undone as one") {
    Driver d(threeSquares);
    d.drag({0, 0}, {{120, 60}});
    d.key("Ctrl+G");
    d.drag({20, 20}, {{25, 40}});
    CHECK(d.document().transcript.lines().back().text == "translate group1 5 20");
    adjustSelection(d.document(), "Change width", [](Primitive& p) { p.style.width = 3; });
    adjustOpacity(d.document(), 0.5F);
    d.document().finishAdjustment();
    CHECK(isAsAfter(d, "group group1 a b\ntranslate group1 5 20\nsetWidth 3\nrestyle group1\nsetOpacity group1 0.5"));
    for (int i = 0; i < 4; ++i) d.key("Ctrl+Z");
    CHECK(isAsAfter(d, ""));
}

TEST_CASE("the topmost shape becomes the mask of the rest, and goes with them through the clipboard") {
    Driver d(threeSquares + "drawCircle m 60 30 30");
    d.drag({0, 0}, {{120, 70}});
    d.key("Ctrl+M");
    CHECK(isAsAfter(d, "drawCircle m 60 30 30\ngroup group1 a b m\nsetMask group1 m"));
    d.key("Ctrl+X");
    CHECK(d.idsOf(d.scene().keys()) == "c ");
    d.key("Ctrl+V");
    CHECK(isAsAfter(d, "drawCircle m 60 30 30\ngroup group1 a b m\nsetMask group1 m"));
    d.select("m");
    d.drag({45, 40}, {{50, 40}});
    d.act("Release Mask");
    CHECK(isAsAfter(d, "drawCircle m 65 30 30\ngroup group1 a b m"));
}

TEST_CASE("a member's duplicate stays in its group, and a flood fill is grouped with its outline") {
    Driver d(threeSquares + "group g a b");
    d.select("a");
    d.key("Ctrl+D");
    CHECK(d.idsOf(d.scene().keys()) == "a a2 b g c ");
    Driver flooded("drawRectangle r 10 10 50 50\nsetColor 200 0 0\nfloodFill f 20 20");
    flooded.select("r");
    flooded.key("Ctrl+G");
    CHECK(flooded.idsOf(flooded.scene().membersOf(*flooded.document().selection.single())) == "r f ");
}

TEST_CASE("in the list, a drop between rows or on a group reorders and nests") {
    const auto dropped = [](const char* id, std::size_t gap, int depth) {
        Driver d(threeSquares + "group g b c");
        d.select(id);
        // The rows are g, c, b and a.
        moveSelectionTo(d.document(), slotInGap(d.document(), treeRows(d.scene(), {"g"}), gap, depth));
        return d.idsOf(d.scene().keys()) + "/ " + d.idsOf(d.scene().membersOf(*d.scene().keyOf("g"))) + d.notice().text;
    };
    CHECK(dropped("a", 0, 1) == "b c g a / b c ");
    CHECK(dropped("a", 1, 0) == "b c a g / b c a ");
    CHECK(dropped("a", 3, 1) == "a b c g / a b c ");
    CHECK(dropped("c", 3, 0) == "a c b g / b ");
    CHECK(dropped("c", 4, 0) == "c a b g / b ");
    CHECK(dropped("g", 2, 1) == "a b c g / b c The group 'g' would contain itself");
    CHECK(treeRows(Driver(threeSquares + "group g b c").scene(), {}).size() == 2);
}

TEST_CASE("the commands that are added to a script repeat any changes to its groups") {
    for (unsigned seed = 0; seed < 400; ++seed) {
        Random random(seed);
        std::string script = "resetCanvas 200 200\n" + threeSquares + "drawCircle d 9 9 5\ndrawCircle e 19 9 5\n";
        int serial = 0;
        const auto changed = [&](std::string text) {
            for (int i = 0; i < 8; ++i) {
                const Scene scene = runScript(text).scene;
                const std::vector<Key> keys = scene.keys();
                if (keys.empty()) break;
                const auto id = [&] { return scene.at(keys[random.index(keys.size())]).id; };
                const std::array commands{fmt::format("group g{} {} {}", ++serial, id(), id()),
                                          fmt::format("group g{} {}", serial, id()),
                                          "ungroup " + id(),
                                          "delete " + id(),
                                          fmt::format("setGroup {} {}", id(), id()),
                                          fmt::format("setGroup {} none", id()),
                                          fmt::format("setMask {} {}", id(), id()),
                                          fmt::format("setOpacity {} 0.5", id()),
                                          fmt::format("reorder {} 1", id()),
                                          fmt::format("scale {} 0 0 2", id()),
                                          fmt::format("translate {} 1 1", id())};
                const std::string longer = text + commands[random.index(commands.size())] + '\n';
                if (runScript(longer).summary.errors == 0) text = longer;
            }
            return text;
        };
        script = changed(script);
        const ScriptResult before = runScript(script);
        const std::string edits = changed(script);
        const std::string added = commandsRepeating(before.scene, sceneOf(edits), before, Dialect::Year2020);
        INFO(edits, "\n", script.size(), "\n", added);
        REQUIRE(documentText(runScript(script + added, {Dialect::Year2020}).scene) == documentText(sceneOf(edits)));
        REQUIRE(runScript(script + added).summary.errors == 0);
    }
}

} // namespace
} // namespace rastrum::test
