#include "tests/window/desktop.hpp"

#include <csignal>

#include <fmt/core.h>

namespace rastrum::test {
namespace {

using Window = EditorWindow;

/// fcitx5, set to pinyin.
struct InputMethod {
    explicit InputMethod(const Scratch& folder) {
        folder.write("im/fcitx5/profile",
                     "[Groups/0]\nName=Default\nDefault Layout=us\nDefaultIM=pinyin\n[Groups/0/Items/0]\n"
                     "Name=keyboard-us\n[Groups/0/Items/1]\nName=pinyin\n[GroupOrder]\n0=Default\n");
        folder.write("im/fcitx5/config", "[Behavior]\nActiveByDefault=True\n");
        program.emplace(std::vector<std::string>{"env", "LC_ALL=C.UTF-8", "XDG_CONFIG_HOME=" + folder / "im",
                                                 "XDG_DATA_HOME=" + folder / "im", "XMODIFIERS=@im=fcitx", "fcitx5",
                                                 "--disable=all",
                                                 "--enable=keyboard,xcb,xim,classicui,pinyin,punctuation"});
        REQUIRE(eventually([] { return selectionIsOwned("@server=fcitx"); }));
    }

    /// Where its box of candidates is, once that shows.
    static Pixel candidates() {
        std::string place;
        REQUIRE(eventually([&] {
            place = runProgram({"xdotool", "search", "--onlyvisible", "--name", "Fcitx5 Input Window",
                                "getwindowgeometry", "--shell"})
                        .out;
            return contains(place, "Y=");
        }));
        return {std::stoi(place.substr(place.find("X=") + 2)), std::stoi(place.substr(place.find("Y=") + 2))};
    }

    std::optional<Program> program;
};

TEST_CASE("keys that the input method uses reach nothing else, and it may end and come back") {
    const Scratch folder;
    std::optional<InputMethod> method(folder);
    const Window editor(folder, {folder.write("s.txt", blank + "# abc")}, "s.txt", {"XMODIFIERS=@im=fcitx"});
    const auto saved = [&](const std::string& comment) {
        Window::perform("key ctrl+s");
        return eventually([&] { return contentsOf(folder / "s.txt") == blank + comment; });
    };
    Window::perform("key ctrl+t key ctrl+End");
    settledScreenshot();
    Window::type("nihaoxyz");
    Window::perform("key BackSpace key BackSpace key BackSpace");
    // The caret is at the end of the third line.
    CHECK(distance(centreOf(InputMethod::candidates()), {131, 200}) < 25);
    Window::perform("key space");
    CHECK(saved("# abc你好"));
    Window::perform("key BackSpace");
    CHECK(saved("# abc你"));

    Window::perform("key ctrl+e");
    settledScreenshot();
    Window::enter("out");
    Window::perform("key Return");
    CHECK(eventually([&] { return namesIn(folder.path()).contains("out.png"); }));
    CHECK_FALSE(namesIn(folder.path()).contains("s.png"));

    // Xlib waits for ever for an input method that is killed in the middle of an answer.
    settledScreenshot();
    method.reset();
    settledScreenshot();
    Window::type("x");
    CHECK(saved("# abc你x"));
    method.emplace(folder);
    Window::type("hao ");
    CHECK(saved("# abc你x好"));

    // Outside a text field, letters are shortcuts.
    Window::perform("key Escape");
    settledScreenshot();
    const ShownCanvas canvas = waitForCanvas(filledImage(100, 80, paper));
    Window::perform("key l");
    Window::drag(canvas.at(10, 20), canvas.at(70, 20));
    waitForCanvas(render(sceneOf(blank + "drawLine a 10 20 70 20")));
}

TEST_CASE("a modifier that is up again, or was let go in another window, leaves the wheel zooming") {
    const Scratch folder;
    const std::string script = blank + "drawLine a 5 5 60 60";
    const Window editor(folder, {folder.write("s.txt", script)}, "s.txt");
    Window::perform("key ctrl+a");
    // By their codes: both Shifts, Ctrls, Alts and Supers.
    for (const std::string key : {"50", "62", "37", "105", "64", "108", "133", "134"}) {
        Window::perform(fmt::format("key {0} click 4 click 5 keydown {0} windowfocus --sync {1} keyup {0} "
                                    "windowfocus --sync {2} click 4 click 4 click 5",
                                    key, rootWindow(), editor.id));
    }
    Window::perform("key 108 click 4");
    CHECK(editor.exported("same.png") == render(sceneOf(script)));
    Window::perform("keydown 108 click 4 keyup 108");
    CHECK(editor.exported("scaled.png") == render(sceneOf(script + "\nscale a 32.5 32.5 1.1")));
}

TEST_CASE("Ctrl+Tab changes the tab and shows nothing else") {
    const Scratch folder;
    const Window editor(folder, {folder.write("a.txt", blank), folder.write("b.txt", blank)}, "b.txt");
    Window::perform("keydown Control_L key Tab");
    REQUIRE(editor.titleBecomes("a.txt"));
    const Image held = settledScreenshot();
    Window::perform("keyup Control_L");
    CHECK(samePicture(held, settledScreenshot()));
}

TEST_CASE("a picture too large for one X request is copied to another program, and to the editor itself") {
    const Scratch folder;
    const Image noise = Random(12).image(2100, 2100);
    const Window editor(folder, {folder.writePng("noise.png", noise)}, "noise.png");
    Window::perform("key ctrl+a key ctrl+c");
    std::string copied;
    REQUIRE(eventually([&] { return (copied = clipboardText()).size() > 1 << 24; }));
    CHECK(std::get<Picture>(sceneOf(copied).at(0).shape).file->image == noise);
    Window::perform("key ctrl+v");
    CHECK(editor.titleBecomes("noise.png *"));
}

TEST_CASE("no key is lost from a burst") {
    const Scratch folder;
    const std::string script = blank + "drawLine a 5 5 9 9";
    const Window editor(folder, {folder.write("s.txt", script)}, "s.txt");
    // They all arrive while the editor is not running.
    kill(editor.program.pid(), SIGSTOP);
    Window::perform("key ctrl+a Down key --delay 1 --repeat 90 Right key --delay 1 --repeat 80 ctrl+z");
    kill(editor.program.pid(), SIGCONT);
    CHECK(editor.exported("moved.png") == render(sceneOf(script + "\ntranslate a 10 1")));
}

TEST_CASE("the click that closes the colour picker also draws") {
    const Scratch folder;
    const Window editor(folder, {folder.write("s.txt", blank)}, "s.txt");
    const ShownCanvas canvas = waitForCanvas(filledImage(100, 80, paper));
    Window::perform("key l");
    Window::click({289, 48});
    Window::click({380, 304});
    Window::enter("#12a594");
    Window::drag(canvas.at(80, 70), canvas.at(95, 60));
    waitForCanvas(render(sceneOf(blank + "setColor 18 165 148\ndrawLine a 80 70 95 60")));
}

} // namespace

} // namespace rastrum::test
