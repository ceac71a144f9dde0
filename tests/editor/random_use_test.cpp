#include "editor/app/canvas_typing.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

void doSomething(Driver& d, Random& random) {
    constexpr std::array keys{"Enter",  "Escape", "Backspace", "Left", "Shift+Down", "Ctrl+Z",
                              "Ctrl+Z", "Ctrl+Y", "V",         "V",    "A"};
    const Pointer somewhere{random.point(-20, 220), random.chance(0.2), random.chance(0.2), random.chance(0.1)};
    const std::vector<Grip> grips = gizmoOf(d.toolContext()).grips;
    const Action& action = actions()[random.index(actions().size())];
    switch (random.whole(0, 11)) {
    case 0: return d.click(somewhere);
    case 1: return d.drag(random.point(0, 200), somewhere);
    case 2: return d.drag(grips.empty() ? Point() : grips[random.index(grips.size())].at, somewhere);
    case 3: return d.press(somewhere);
    case 4: return d.release(somewhere);
    case 5: return d.key(keys[random.index(keys.size())]);
    case 6: d.options().pen = random.style(); return d.act(toolTable()[random.index(toolTable().size())].name);
    case 7:
        adjustSelection(d.document(), "Change width", [&](Primitive& p) { p.style.width = 3; });
        return d.document().finishAdjustment();
    case 8: return typeOnCanvas(d, "字a");
    case 9: return d.act(std::array{"Select All", "Group", "Make Mask", "Duplicate"}[random.index(4)]);
    default:
        // Those would leave this drawing for another.
        if (!action.menu.starts_with("File") && !action.menu.starts_with("Script") && action.menu != "Algorithm/Export")
            d.act(action.label);
    }
}

TEST_CASE("through random gestures, undos and redos the picture stays a fresh render, and undo reaches the start") {
    for (unsigned seed = 0; seed < 25; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        Driver d("drawLine a 20 20 100 60\nsetFill 9 9 200\ndrawPolygon p 40 80 140 90 90 170\nfloodFill f 0 0");
        const Scene start = d.scene();
        for (int i = 0; i < 400; ++i) {
            doSomething(d, random);
            static_cast<void>(d.overlay());
            REQUIRE_FALSE(d.tool().hint(d.toolContext()).empty());
            REQUIRE(samePicture(d.document().picture().image(), render(d.scene())));
        }
        d.act("Select");
        while (d.document().history().canUndo()) d.act("Undo");
        CHECK(d.scene() == start);
    }
}

TEST_CASE("the console's echo of an edit, run on the scene before it, makes the scene after it") {
    for (unsigned seed = 100; seed < 120; ++seed) {
        Random random(seed);
        Driver d;
        std::string script = "resetCanvas 200 200\n";
        std::size_t echoed = 0;
        for (int i = 0; i < 300; ++i) {
            doSomething(d, random);
            const std::deque<Transcript::Line>& lines = d.document().transcript.lines();
            const Scene committed = d.document().committedScene();
            for (; echoed < lines.size(); ++echoed) {
                script += lines[echoed].text + '\n';
                // The language has no undo, so the scene is spelt out afresh with the pen as it was.
                if (!lines[echoed].text.starts_with('#')) continue;
                ScriptWriter writer(runScript(documentText(committed)).pen);
                writer.setPen(runScript(script).pen);
                script = documentText(committed) + writer.take();
            }
            INFO(seed, "\n", script);
            REQUIRE(runScript(script, {Dialect::Year2020}).scene == committed);
        }
    }
}

TEST_CASE("every action has a name and keys of its own, and either runs or says why not") {
    std::set<std::string> taken;
    for (const Action& action : actions()) {
        INFO(action.label);
        CHECK(taken.insert(std::string(action.label)).second);
        if (action.menu == "Tools") CHECK(toolNamed(action.label).shortcut == action.shortcuts);
        for (const std::string& chord : split(action.shortcuts, ' ')) CHECK(taken.insert("key " + chord).second);
        CHECK(searchActions(action.label).at(0)->label.starts_with(action.label));
        for (const bool furnished : {false, true}) {
            Driver d;
            if (furnished) {
                openExample(d.desk.tabs, examples[1]);
                d.select("star");
                d.key("A");
            }
            const char* const obstacle = action.obstacleIn(d);
            d.act(action.label);
            CHECK(d.notice().isProblem == (obstacle != nullptr || action.label == "Paste"));
        }
    }
}

} // namespace
} // namespace rastrum::test
