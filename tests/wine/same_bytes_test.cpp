#include "engine/formats/export.hpp"
#include "tests/support/course.hpp"
#include "tests/support/random.hpp"
#include "tests/wine/wine.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

namespace rastrum::test {
namespace {

/// Both programs, each in a folder of its own, must say the same and write the same bytes. Gives how many files.
std::size_t checkSameWork(const std::vector<std::string>& arguments, std::string_view input = {}) {
    const Scratch onLinux;
    const Scratch onWindows;
    std::vector<std::string> command{"env", "-C", onLinux.path(), builtRastrum};
    command.insert(command.end(), arguments.begin(), arguments.end());
    const Outcome expected = runProgram(command, input);
    const Outcome actual = runUnderWine(onWindows.path(), arguments, input);
    INFO(arguments.at(1));
    CHECK(actual.status == expected.status);
    CHECK(actual.out == expected.out);
    CHECK(actual.err == expected.err);
    const std::set<std::string> names = namesIn(onLinux.path());
    REQUIRE(namesIn(onWindows.path()) == names);
    for (const std::string& name : names)
        CHECK_MESSAGE((contentsOf(onWindows / name) == contentsOf(onLinux / name)), name);
    return names.size();
}

TEST_CASE("the examples, in every format") {
    for (const Path& example : std::filesystem::directory_iterator(SOURCE_DIR "/editor/examples")) {
        CHECK(checkSameWork({"export", example, "a.png"}) == 1);
        CHECK(checkSameWork({"export", example, "a.tga", "--size", "333x217", "--fit"}) == 1);
    }
    for (const char* name : {"a.bmp", "a.jpg", "a.svg", "a.h", "a.txt", "a.rastrum"})
        CHECK(checkSameWork({"export", SOURCE_DIR "/editor/examples/diagram.txt", name}) == 1);
}

TEST_CASE("random scenes of every shape and style, turned, on several threads") {
    Random random(18);
    std::string script;
    constexpr std::size_t scenes = 300;
    for (std::size_t i = 0; i < scenes; ++i) {
        const Scene scene = random.scene(i % 30 == 0 ? 900 : 120, i % 30 == 0 ? 400 : 12, i % 3 == 1);
        const std::string document = exportScene(scene, FileFormat::Document)->bytes;
        script += document.substr(document.find('\n') + 1);
        for (const Key key : scene.keys())
            script +=
                fmt::format("rotate {} 60 60 {}\n", scene.at(key).id, random.whole(-12, 12) * (i % 2 == 0 ? 15 : 7));
        script += fmt::format("saveCanvas {}.png\n", i);
    }
    CHECK(checkSameWork({"run", "-", "--threads", "4", "--dialect", "2020"}, script) == scenes);
}

TEST_CASE("text in every built-in font, smooth and crisp, upright and turned") {
    std::string script = "resetCanvas 900 900\n";
    int y = 0;
    for (const char* font : {"sans", "mono", "pixel"}) {
        for (const int size : {9, 12, 16, 31}) {
            for (const char* smooth : {"on", "off"}) {
                script +=
                    fmt::format("setFont {} {}\nsetAntialias {}\ndrawText t{} 5 {} \"AVATAR ffi Wö 图元裁剪 ≤ 0.5\"\n",
                                font, size, smooth, y, y + size);
                y += size + 4;
            }
        }
    }
    CHECK(checkSameWork({"run", "-"},
                        script + "saveCanvas a.png\nrotate t0 0 0 33\nrotate t13 9 9 20\nsaveCanvas b.png") == 2);
}

TEST_CASE("traces and figures") {
    const std::string script = "drawEllipse e 0 0 30 17\ndrawCurve c 0 0 30 90 80 90 110 0";
    for (const char* id : {"e", "c"}) {
        for (const char* name : {"a.png", "a.svg"})
            CHECK(checkSameWork({"trace", "-", id, "--figure", name, "--csv"}, script) == 1);
    }
    CHECK(checkSameWork({"trace", "-", "e", "--figure", "a.gif"}, script) == 1);
}

TEST_CASE("the course's scripts, and SVG cases") {
    std::size_t pictures = 0;
    for (const std::vector<std::string>& row : courseTable("scripts.tsv"))
        pictures += checkSameWork({"--dialect", row[1], "run", "-"}, contentsOf(courseFolder() / row[0]));
    CHECK(pictures > 400);
    int seen = 0;
    for (const Path& file : std::filesystem::recursive_directory_iterator(sharedFolder("svg"))) {
        // Text there is set in whatever fonts the system has.
        if (file.extension() == ".svg" && !contains(contentsOf(file), "<text") && ++seen % 4 == 0)
            checkSameWork({"export", file, "a.png"});
    }
    CHECK(seen > 200);
}

} // namespace
} // namespace rastrum::test
