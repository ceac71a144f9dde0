#include "tests/window/desktop.hpp"

#include <thread>

// Positions on the screen are those of the default layout at 1280 by 720.

namespace rastrum::test {
namespace {

TEST_CASE("a script opened through the menu shows and exports the command line's pixels") {
    const Scratch folder;
    const std::string script = folder.write(
        "course.txt", blank + "drawLine a 2 2 90 31 DDA\ndrawEllipse e 9 9 80 70\nrotate e 50 40 20\nsaveCanvas cli");
    REQUIRE(runRastrum({script, folder / "cli"}).status == 0);
    const EditorWindow editor(folder, {}, "Lighthouse");
    EditorWindow::click({25, 14});
    EditorWindow::click({90, 70});
    EditorWindow::enter("course.txt");
    REQUIRE(editor.titleBecomes("course.txt"));
    waitForCanvas(imageAt(folder / "cli/cli.bmp"));
    CHECK_FALSE(namesIn(folder.path()).contains("cli.bmp"));
    editor.exported("editor.bmp");
    CHECK(contentsOf(folder / "editor.bmp") == contentsOf(folder / "cli/cli.bmp"));

    dropFile(editor.id, folder.write("dropped.txt", blank));
    CHECK(editor.titleBecomes("dropped.txt"));
}

TEST_CASE("draw, drag the gizmo, move a slider, clip, undo, save and export") {
    const Scratch folder;
    EditorWindow editor(folder, {folder.write("blank.txt", blank)}, "blank.txt");
    const ShownCanvas canvas = waitForCanvas(filledImage(100, 80, paper));
    std::string script = blank;

    EditorWindow::perform("key l");
    EditorWindow::drag(canvas.at(10, 20), canvas.at(70, 20));
    EditorWindow::perform("key v");
    EditorWindow::drag(canvas.at(25, 20), canvas.at(35, 40));
    const Pixel rotateKnob{canvas.at(50, 40).x, canvas.at(50, 40).y - 36 - canvas.zoom / 2};
    EditorWindow::perform("keydown Shift_L");
    EditorWindow::drag(rotateKnob, canvas.at(90, 40));
    EditorWindow::perform("keyup Shift_L");
    script += "drawLine line1 50 10 50 70\n";
    CHECK(samePicture(editor.exported("turned.png"), render(sceneOf(script))));

    // From the left end of the width slider to beyond its right.
    EditorWindow::drag({1080, 403}, {1275, 403});
    CHECK(samePicture(editor.exported("wide.png"), render(sceneOf(script + "setWidth 40\nrestyle line1"))));
    EditorWindow::perform("key ctrl+z key k");
    EditorWindow::drag(canvas.at(30, 25), canvas.at(60, 50));
    EditorWindow::perform("key Return key F2");
    EditorWindow::enter("mast");
    EditorWindow::perform("key ctrl+s");
    EditorWindow::enter("work");
    REQUIRE(editor.titleBecomes("work.rastrum"));
    CHECK(sceneOf(contentsOf(folder / "work.rastrum")) ==
          sceneOf(script + "clip line1 30 25 60 50\nrename line1 mast"));

    EditorWindow::perform("key ctrl+q");
    REQUIRE(eventually([&] { return !editor.program.isRunning(); }));
    CHECK(editor.program.wait().status == 0);
    CHECK(contains(contentsOf(folder / "home/rastrum/settings.json"), "work.rastrum"));
}

TEST_CASE("stepping through a script and a trace, and typing in the console") {
    const Scratch folder;
    const std::string first = blank + "drawLine a 20 10 30 18\n";
    const EditorWindow editor(folder, {folder.write("s.txt", first + "drawCircle c 50 40 9\ntranslate c 9 9")},
                              "s.txt");
    EditorWindow::perform("key comma key comma");
    CHECK(editor.exported("early.png") == render(sceneOf(first)));

    // The step's pixel and its candidates are orange, and each step takes them one pixel to the right.
    constexpr Color current{0xF0, 0x78, 0x00};
    Region before;
    const auto stepShows = [&](const auto& expected) {
        return eventually([&] {
            const Region now = findColor(screenshot(), current);
            return expected(now) && (before = now, true);
        });
    };
    EditorWindow::perform("key a");
    REQUIRE(stepShows([](const Region& now) { return now.width() > 15 && now.width() < 42; }));
    const int zoom = before.width() + 1;
    EditorWindow::perform("key Right key Right key Right");
    CHECK(stepShows([&](const Region& now) { return std::abs(now.left - before.left - 3 * zoom) <= 2; }));

    EditorWindow::perform("key slash");
    EditorWindow::enter("del\tc");
    EditorWindow::perform("key Escape");
    CHECK(editor.exported("typed.png") == render(sceneOf(first)));
    CHECK(editor.titleBecomes("s.txt *"));
}

TEST_CASE("editing the script's text: it takes the keyboard, and Esc keeps what was typed") {
    const Scratch folder;
    const EditorWindow editor(folder, {folder.write("s.txt", blank)}, "s.txt");
    EditorWindow::perform("key ctrl+k");
    EditorWindow::enter("edit text");
    EditorWindow::perform("key ctrl+End");
    EditorWindow::enter("drawCircle c 50 40 9");
    EditorWindow::perform("key Escape key F5");
    waitForCanvas(render(sceneOf(blank + "drawCircle c 50 40 9")));
}

TEST_CASE("Tab from one field of the inspector to the next keeps both edits") {
    const Scratch folder;
    const EditorWindow editor(folder, {folder.write("s.txt", blank + "drawLine a 5 5 60 60")}, "s.txt");
    EditorWindow::perform("key ctrl+a");
    EditorWindow::click({1215, 671});
    EditorWindow::enter("20\t30");
    CHECK(samePicture(editor.exported("typed.png"), render(sceneOf(blank + "drawLine a 5 20 30 60"))));
}

TEST_CASE("the inspector sets dashes, caps and arrowheads, and shears") {
    const Scratch folder;
    const std::string line = "drawLine a 5 5 60 60\n";
    const EditorWindow editor(folder, {folder.write("s.txt", blank + "setWidth 3\n" + line)}, "s.txt");
    EditorWindow::perform("key ctrl+a");
    EditorWindow::click({1110, 431});
    EditorWindow::click({1200, 642});
    EditorWindow::enter("9, 4");
    EditorWindow::click({1210, 431});
    EditorWindow::click({1210, 495});
    EditorWindow::click({1160, 543});
    // Style is folded, and Transform unfolded.
    EditorWindow::click({1040, 349});
    EditorWindow::click({1040, 453});
    EditorWindow::click({1120, 563});
    EditorWindow::enter("1/4");
    CHECK(samePicture(editor.exported("styled.png"),
                      render(sceneOf(blank + "setWidth 3\nsetDash 9 4\nsetCap butt\nsetArrows end\n" + line +
                                     "shear a 32.5 32.5 0.25 0"))));
}

TEST_CASE("a position and a size are typed, and the pointer snaps unless Ctrl is held") {
    const Scratch folder;
    const EditorWindow editor(folder, {folder.write("s.txt", blank + "drawLine a 5 5 60 60")}, "s.txt");
    EditorWindow::perform("key ctrl+a");
    EditorWindow::click({1120, 567});
    EditorWindow::enter("10\t20\t31\t11");
    EditorWindow::perform("key Escape key apostrophe key r");
    std::string script = blank + "drawLine a 10 20 40 30\n";
    CHECK(samePicture(editor.exported("placed.png"), render(sceneOf(script))));

    // Until the export dialog has gone, its preview has the paper's colour too.
    ShownCanvas canvas{{}, 6};
    REQUIRE(eventually([&] {
        canvas.region = findColor(screenshot(), paper);
        return canvas.region.width() == 600 && canvas.region.height() == 480;
    }));
    EditorWindow::drag(canvas.at(52, 41), canvas.at(78, 69));
    EditorWindow::perform("keydown Control_L");
    EditorWindow::drag(canvas.at(12, 41), canvas.at(28, 69));
    EditorWindow::perform("keyup Control_L");
    script += "drawRectangle b 50 40 80 70\ndrawRectangle c 12 41 28 69";
    CHECK(samePicture(editor.exported("snapped.png"), render(sceneOf(script))));
}

TEST_CASE("a dropped SVG file opens, and exports at the size that is typed") {
    const Scratch folder;
    const EditorWindow editor(folder, {folder.write("s.txt", blank)}, "s.txt");
    dropFile(editor.id,
             folder.write("a.svg", "<svg width='100' height='80'><path d='M0 0h100v80H0z' fill='#faf1de'/></svg>"));
    REQUIRE(editor.titleBecomes("a.svg"));
    EditorWindow::perform("key ctrl+e");
    EditorWindow::type("small.png");
    EditorWindow::click({372, 503});
    EditorWindow::enter("10");
    CHECK(settledScreenshot().at(810, 260) == paper);
    CHECK_FALSE(namesIn(folder.path()).contains("small.png"));
    EditorWindow::perform("key Return");
    REQUIRE(eventually([&] { return namesIn(folder.path()).contains("small.png"); }));
    CHECK(imageAt(folder / "small.png") == filledImage(10, 8, paper));
}

TEST_CASE("a dropped palette gives swatches, and the preview shows the true pixels") {
    const Scratch folder;
    const EditorWindow editor(folder, {folder.write("s.txt", blank)}, "s.txt");
    const ShownCanvas canvas = waitForCanvas(filledImage(100, 80, paper));
    dropFile(editor.id, folder.write("one.gpl", "GIMP Palette\n12 99 77 Moss"));
    EditorWindow::perform("key l");
    EditorWindow::click({289, 48});
    Region swatch;
    REQUIRE(eventually([&] { return (swatch = findColor(screenshot(), {12, 99, 77})).width() > 10; }));
    EditorWindow::click({swatch.left + 5, swatch.top + 5});
    EditorWindow::drag(canvas.at(80, 70), canvas.at(95, 60));
    const Image expected = render(sceneOf(blank + "setColor 12 99 77\ndrawLine a 80 70 95 60"));
    CHECK(eventually([&] { return cropped(screenshot(), {879, 111, 979, 191}) == expected; }));
}

TEST_CASE("after kill -9 the next start offers the work back") {
    const Scratch folder;
    {
        EditorWindow editor(folder, {folder.write("blank.txt", blank)}, "blank.txt");
        const ShownCanvas canvas = waitForCanvas(filledImage(100, 80, paper));
        EditorWindow::perform("key r");
        EditorWindow::drag(canvas.at(10, 20), canvas.at(70, 50));
        REQUIRE(eventually([&] {
            return runProgram({"grep", "-rq", "--include=*.rastrum", "drawRectangle", folder / "home"}).status == 0;
        }));
        editor.program.kill();
    }
    const EditorWindow editor(folder, {}, "Lighthouse");
    EditorWindow::perform("key Return");
    CHECK(editor.titleBecomes("blank.txt *"));
    waitForCanvas(render(sceneOf(blank + "drawRectangle r 10 20 70 50")));
}

TEST_CASE("shortcuts follow the keyboard layout") {
    const Scratch folder;
    REQUIRE(runProgram({"setxkbmap", "de"}).status == 0);
    const EditorWindow editor(folder, {}, "Lighthouse");
    // By its place, the key that a German keyboard labels Z would be Ctrl+Y.
    EditorWindow::perform("key ctrl+a key Delete");
    CHECK(editor.titleBecomes("Lighthouse *"));
    EditorWindow::perform("keydown Control_L key 29 keyup Control_L");
    CHECK(editor.titleBecomes("Lighthouse"));
    REQUIRE(runProgram({"setxkbmap", "us"}).status == 0);
}

TEST_CASE("a canvas of many textures shows whole, and an idle editor draws nothing") {
    const Scratch folder;
    const EditorWindow editor(folder, {folder.write("s.txt", "resetCanvas 16384 2100\nsetBackground 250 241 222")},
                              "s.txt");
    REQUIRE(eventually([] {
        const Image screen = screenshot();
        const Region shown = findColor(screen, paper);
        return shown.width() > 800 && cropped(screen, shown) == filledImage(shown.width(), shown.height(), paper);
    }));
    const auto ticks = [&] { return processorTicks(editor.program.pid()); };
    CHECK(eventually([&] {
        const long before = ticks();
        std::this_thread::sleep_for(std::chrono::seconds(1));
        return ticks() == before;
    }));
}

TEST_CASE("without a display or OpenGL 3.3 it says so and exits") {
    const Outcome noDisplay = runProgram({"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", editorProgram});
    CHECK((noDisplay.status == 2 && contains(noDisplay.err, "no display")));
    const Outcome oldDriver = runProgram({"env", "MESA_GL_VERSION_OVERRIDE=2.1", editorProgram});
    CHECK((oldDriver.status == 2 && contains(oldDriver.err, "OpenGL 3.3")));
}

} // namespace
} // namespace rastrum::test
