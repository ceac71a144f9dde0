#include "engine/image/encode.hpp"
#include "engine/render/render.hpp"
#include "tests/support/drawing.hpp"
#include "tests/window/desktop.hpp"
#include "tests/wine/wine.hpp"

#include <doctest/doctest.h>

namespace rastrum::test {
namespace {

std::string windowNamed(const std::string& pattern) {
    return runProgram({"xdotool", "search", "--onlyvisible", "--limit", "1", "--name", pattern}).out;
}

bool appears(const std::string& pattern) {
    return eventually([&] { return !windowNamed(pattern).empty(); });
}

Path appData() {
    const Path users = Path(std::getenv("WINEPREFIX")) / "drive_c/users";
    for (const Path& user : std::filesystem::directory_iterator(users)) {
        if (user.filename() != "Public") return user / "AppData";
    }
    return {};
}

struct WineEditor {
    WineEditor(const Scratch& folder, const std::string& file, const std::string& title)
        : program({"env", "-C", folder.path(), "wine", unpacked("rastrum-editor.exe"), file}) {
        REQUIRE(appears(title));
        const std::string id = split(windowNamed(title), '\n').at(0);
        EditorWindow::perform("windowmove " + id + " 0 0 windowfocus --sync " + id + " mousemove 70 160");
    }

    Program program;
};

void keepScreenshot(const char* name) {
    writeFile(Path(BINARY_DIR "/windows") / name, *encodeImage(screenshot(), ImageFormat::Png));
}

void forgetUser() {
    for (const char* kind : {"Roaming", "Local"}) std::filesystem::remove_all(appData() / kind / "Rastrum");
}

TEST_CASE("draw, save, reopen and export, with settings and recovery under AppData") {
    forgetUser();
    const Scratch folder;
    folder.write("空白 画布.txt", blank);
    const Image expected = render(sceneOf(blank + "drawLine a 10 20 70 45\ndrawEllipse b 20 30 80 70"));
    {
        WineEditor editor(folder, "空白 画布.txt", "^空白 画布.txt");
        const ShownCanvas canvas = waitForCanvas(filledImage(100, 80, paper));
        EditorWindow::perform("key l");
        EditorWindow::drag(canvas.at(10, 20), canvas.at(70, 45));
        EditorWindow::perform("key e");
        EditorWindow::drag(canvas.at(20, 30), canvas.at(80, 70));
        CHECK(eventually([] {
            return exists(appData() / "Local/Rastrum/recovery") &&
                   !namesIn(appData() / "Local/Rastrum/recovery").empty();
        }));
        EditorWindow::perform("key ctrl+shift+s");
        settledScreenshot();
        keepScreenshot("saving.png");
        EditorWindow::enter("my work.rastrum");
        REQUIRE(appears("^my work.rastrum – "));
        EditorWindow::perform("key ctrl+q");
        CHECK(editor.program.wait().status == 0);
    }
    CHECK(exists(appData() / "Roaming/Rastrum/settings.json"));
    CHECK(namesIn(appData() / "Local/Rastrum/recovery").empty());

    WineEditor editor(folder, "my work.rastrum", "^my work.rastrum");
    waitForCanvas(expected);
    EditorWindow::perform("key ctrl+e");
    EditorWindow::enter("out.png");
    REQUIRE(eventually([&] { return std::filesystem::exists(folder / "out.png"); }));
    CHECK(samePicture(imageAt(folder / "out.png"), expected));
    EditorWindow::perform("key ctrl+a key ctrl+c");
    CHECK(eventually([] { return contains(clipboardText(), "drawEllipse"); }));
    keepScreenshot("reopened.png");
    EditorWindow::perform("key ctrl+q");
    CHECK(editor.program.wait().status == 0);
}

TEST_CASE("without OpenGL 3.3 there is a message box, and then the end") {
    forgetUser();
    Program program({"env", "MESA_GL_VERSION_OVERRIDE=2.1", "wine", unpacked("rastrum-editor.exe")});
    REQUIRE(appears("^Rastrum$"));
    settledScreenshot();
    keepScreenshot("no-opengl.png");
    REQUIRE(program.isRunning());
    EditorWindow::perform("windowfocus --sync " + split(windowNamed("^Rastrum$"), '\n').at(0) + " key Return");
    REQUIRE(eventually([&] { return !program.isRunning(); }));
    const Outcome outcome = program.wait();
    CHECK((outcome.status == 2 && contains(outcome.err, "no OpenGL 3.3")));
}

} // namespace
} // namespace rastrum::test
