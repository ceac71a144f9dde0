#include "tests/window/desktop.hpp"

#include <fmt/core.h>

namespace rastrum::test {
namespace {

using Window = EditorWindow;

void expectFile(const std::string& file, const std::string& contents) {
    eventually([&] { return std::filesystem::exists(file) && contentsOf(file) == contents; });
    CHECK(contentsOf(file) == contents);
}

TEST_CASE("Ctrl+Z in the console takes back the typing, and then the command") {
    const Scratch folder;
    const Window editor(folder, {folder.write("s.txt", blank)}, "s.txt");
    Window::perform("key slash");
    Window::enter("drawLine q 0 0 9 9");
    REQUIRE(editor.titleBecomes("s.txt *"));
    Window::perform("key ctrl+z");
    CHECK(editor.titleBecomes("s.txt"));
    Window::perform("key x key ctrl+z");
    const ClipboardOwner clipboard("drawLine 图😀 10\t20 30 40\ndrawCircle c 50 40 9\n");
    Window::perform("key ctrl+v key Return");
    waitForCanvas(render(sceneOf(blank + "drawLine a 10 20 30 40\ndrawCircle c 50 40 9")));
}

TEST_CASE("typed and pasted text is saved whole, in the file's encoding, while the canvas follows") {
    const Scratch folder;
    const std::string start = "\xEF\xBB\xBF# 😀𠮷\r\nresetCanvas 100 80\r\nsetBackground 250 241 222\r\n";
    const Window editor(folder, {folder.write("s.txt", start)}, "s.txt");
    const ClipboardOwner clipboard("drawLine 线 10\t20 30 40 # 😀\n");
    Window::perform("key ctrl+t key ctrl+End key ctrl+v");
    Window::enter("drawCi\tc 50 40 9");
    waitForCanvas(render(sceneOf(blank + "drawLine a 10 20 30 40\ndrawCircle c 50 40 9")));
    Window::perform("key ctrl+s");
    expectFile(folder / "s.txt", start + "drawLine 线 10\t20 30 40 # 😀\r\ndrawCircle c 50 40 9\r\n");
    CHECK(editor.titleBecomes("s.txt"));
}

TEST_CASE("pasted Chinese looks at once as it does after more typing") {
    const Scratch folder;
    const Window editor(folder, {folder.write("s.txt", "#\n" + blank)}, "s.txt");
    const ClipboardOwner clipboard("计算机图形学");
    const Region firstLine{100, 140, 300, 160};
    Window::perform("key ctrl+t key End key ctrl+v key Down");
    REQUIRE(editor.titleBecomes("s.txt *"));
    const Image pasted = cropped(settledScreenshot(), firstLine);
    Window::perform("key End key space");
    CHECK(samePicture(cropped(settledScreenshot(), firstLine), pasted));
    // Six marks of one kind would repeat.
    CHECK(cropped(pasted, {0, 0, 30, 20}) != cropped(pasted, {30, 0, 60, 20}));
}

TEST_CASE("each tab's text has its own undo, which also takes back a revert") {
    const Scratch folder;
    const Window editor(folder, {folder.write("short.txt", "show"), folder.write("long.txt", blank)}, "long.txt");
    Window::perform("key ctrl+t key ctrl+End");
    Window::enter("# kept");
    Window::perform("key ctrl+Tab");
    REQUIRE(editor.titleBecomes("short.txt"));
    Window::perform("key ctrl+z key ctrl+z key End key 1 key ctrl+z key ctrl+Tab key ctrl+k");
    Window::enter("revert");
    Window::perform("key Return");
    REQUIRE(editor.titleBecomes("long.txt"));
    Window::perform("key ctrl+z key ctrl+s");
    expectFile(folder / "long.txt", blank + "# kept\n");
    CHECK(contentsOf(folder / "short.txt") == "show");
}

TEST_CASE("in 100,000 lines, Find leads to the place to edit") {
    const Scratch folder;
    std::string script = blank;
    for (int i = 0; i < 100'000; ++i) script += fmt::format("drawLine n{} 0 0 9 9\n", i);
    const Window editor(folder, {folder.write("s.txt", script)}, "s.txt");
    Window::perform("key ctrl+f");
    Window::enter("N9999");
    Window::perform("key Escape");
    Window::type("found");
    Window::perform("key ctrl+s");
    expectFile(folder / "s.txt", script.replace(script.find("n99990"), 5, "found"));
}

TEST_CASE("number fields do sums and refuse nonsense, and a name keeps every character") {
    const Scratch folder;
    const Window editor(folder, {folder.write("s.txt", blank + "drawLine a 5 5 60 60")}, "s.txt");
    const ClipboardOwner clipboard("𠮷😀");
    Window::perform("key ctrl+a key F2 key ctrl+v key Return");
    // Style is folded, to bring Geometry into view.
    Window::click({1040, 349});
    Window::click({1120, 503});
    Window::enter("10+5");
    Window::click({1215, 503});
    Window::enter("7 oops");
    Window::perform("key Escape");
    // A click elsewhere ends the typing, which is for the shape that was selected until then.
    Window::click({1120, 531});
    Window::type("80/2");
    Window::click({70, 120});
    Window::perform("key ctrl+s");
    Window::perform("key ctrl+shift+n");
    Window::enter("new");
    Window::enter("work");
    REQUIRE(editor.titleBecomes("work.rastrum"));
    CHECK(sceneOf(contentsOf(folder / "new/work.rastrum")) == sceneOf(blank + "drawLine 𠮷😀 15 5 40 60"));
}

} // namespace

} // namespace rastrum::test
