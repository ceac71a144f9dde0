#include "tests/window/desktop.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <thread>

namespace rastrum::test {
namespace {

std::vector<std::string> commandFor(const Scratch& folder, std::vector<std::string> files,
                                    const std::vector<std::string>& environment) {
    files.insert(files.begin(), editorProgram);
    files.insert(files.begin(), environment.begin(), environment.end());
    files.insert(files.begin(), {"env", "-C", folder.path(), "XDG_CONFIG_HOME=" + folder / "home",
                                 "XDG_STATE_HOME=" + folder / "home", "LC_ALL=C.UTF-8"});
    return files;
}

} // namespace

bool eventually(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(30);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) return false;
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
    }
    return true;
}

Region findColor(const Image& image, Color color) {
    constexpr int sidePanelLeft = 990;
    constexpr Region actualSizePreview{875, 107, 983, 195};
    Region found;
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < sidePanelLeft; ++x) {
            if (image.at(x, y) == color && !actualSizePreview.contains(Pixel{x, y}))
                found = unite(found, regionOf({x, y}, {x, y}));
        }
    }
    return found;
}

Image settledScreenshot() {
    Image last = screenshot();
    REQUIRE(eventually([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(600));
        const Image before = std::exchange(last, screenshot());
        return before == last;
    }));
    return last;
}

ShownCanvas waitForCanvas(const Image& expected) {
    ShownCanvas canvas;
    REQUIRE(eventually([&] {
        const Image screen = screenshot();
        canvas.region = findColor(screen, paper);
        canvas.zoom = canvas.region.width() / expected.width;
        return canvas.zoom > 0 && cropped(screen, canvas.region) == enlarged(expected, canvas.zoom);
    }));
    return canvas;
}

long processorTicks(int pid) {
    const std::vector<std::string> fields = split(contentsOf(fmt::format("/proc/{}/stat", pid)), ' ');
    return std::stol(fields.at(13)) + std::stol(fields.at(14));
}

std::string clipboardText() { return runProgram({"xclip", "-selection", "clipboard", "-out"}).out; }

ClipboardOwner::ClipboardOwner(const std::string& text)
    : program({"xclip", "-selection", "clipboard", "-quiet"}, text) {
    REQUIRE(eventually([&] { return clipboardText() == text; }));
}

EditorWindow::EditorWindow(const Scratch& folder, std::vector<std::string> files, const std::string& expectedTitle,
                           const std::vector<std::string>& environment)
    : program(commandFor(folder, std::move(files), environment)), folder_(folder) {
    REQUIRE(eventually([&] {
        id = std::strtoul(
            runProgram({"xdotool", "search", "--onlyvisible", "--pid", std::to_string(program.pid())}).out.c_str(),
            nullptr, 10);
        return id != 0;
    }));
    REQUIRE(titleBecomes(expectedTitle));
    perform(fmt::format("windowfocus --sync {} mousemove 70 120", id));
}

void EditorWindow::perform(const std::string& words) {
    REQUIRE(runProgram(split("xdotool " + words, ' ')).status == 0);
}

void EditorWindow::type(const std::string& text) { REQUIRE(runProgram({"xdotool", "type", "--", text}).status == 0); }

void EditorWindow::enter(const std::string& text) {
    type(text);
    perform("key Return");
}

/// The press and the release are sent together, so they come within one frame.
void EditorWindow::click(Pixel at) { perform(fmt::format("mousemove {} {} mousedown 1 mouseup 1", at.x, at.y)); }

void EditorWindow::drag(Pixel from, Pixel to) {
    perform(fmt::format("mousemove {} {} mousedown 1 mousemove {} {} mousemove {} {} mouseup 1", from.x, from.y,
                        (from.x + to.x) / 2, (from.y + to.y) / 2, to.x, to.y));
}

bool EditorWindow::titleBecomes(const std::string& title) const {
    return eventually([&] {
        return runProgram({"xdotool", "getwindowname", std::to_string(id)}).out == title + " – Rastrum\n";
    });
}

Image EditorWindow::exported(const std::string& name) const {
    perform("key ctrl+e");
    enter(name);
    REQUIRE(eventually([&] { return std::filesystem::exists(folder_ / name); }));
    return imageAt(folder_ / name);
}

} // namespace rastrum::test
