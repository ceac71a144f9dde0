#include "tests/window/desktop.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <thread>

namespace rastrum::test {
namespace {

std::vector<std::string> commandFor(const Scratch& folder, std::vector<std::string> files) {
    files.insert(files.begin(), {"env", "-C", folder.path(), "XDG_CONFIG_HOME=" + folder / "home",
                                 "XDG_STATE_HOME=" + folder / "home", editorProgram});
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
    Region found;
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < sidePanelLeft; ++x) {
            if (image.at(x, y) == color) found = unite(found, regionOf({x, y}, {x, y}));
        }
    }
    return found;
}

EditorWindow::EditorWindow(const Scratch& folder, std::vector<std::string> files, const std::string& expectedTitle)
    : program(commandFor(folder, std::move(files))), folder_(folder) {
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

void EditorWindow::enter(const std::string& text) {
    REQUIRE(runProgram({"xdotool", "type", "--", text}).status == 0);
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
