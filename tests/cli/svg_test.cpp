#include "tests/support/drawing.hpp"
#include "tests/support/likeness.hpp"
#include "tests/support/program.hpp"

#include <fmt/core.h>

namespace rastrum::test {
namespace {

const char* const square = "<svg viewBox='0 0 4 4'><rect x='1' y='1' width='2' height='2' fill='red'/></svg>";

TEST_CASE("export reads .svg and .svgz at any size, and never writes over its input") {
    const Scratch scratch;
    const std::string file = scratch.write("a.svg", square);
    for (const std::string& input : {file, scratch.write("a.svgz", runProgram({"gzip"}, square).out)}) {
        REQUIRE(runRastrum({"export", input, scratch / "a.png", "--size", "7x7", "--fit"}).status == 0);
        const Image image = imageAt(scratch / "a.png");
        CHECK((image.width == 7 && image.at(3, 3) == red && shareHalfCovered(image) == 0));
    }
    CHECK(runRastrum({"export", file, file}).status == 2);
    CHECK(contentsOf(file) == square);
    CHECK(runRastrum({"export", file, scratch / "a.png", "--size", "7"}).status == 2);
    const Outcome broken = runRastrum({"check", scratch.write("b.svg", "<svg>\n<g></svg>")});
    CHECK((broken.status == 1 && contains(broken.err, "b.svg:2:6: error: ")));
}

/// Each of 30 levels holds `step` with the number of the one before it twice.
std::string doubling(std::string_view step) {
    std::string text;
    for (int level = 1; level <= 30; ++level) text += fmt::format(fmt::runtime(step), level, level - 1);
    return text;
}

TEST_CASE("loops, and nesting, entities or copies past the limits, are refused by name within 1 GiB" *
          doctest::test_suite("linux")) {
    const Scratch scratch;
    std::string deep, data = "M0 0";
    for (int i = 0; i < 100'000; ++i) {
        deep = std::move(deep) + "<g>";
        data += "l1 1";
    }
    for (int i = 0; i < 100'000; ++i) deep += "</g>";
    const std::string copies = doubling("<g id='a{0}'><use href='#a{1}'/><use href='#a{1}'/></g>");
    const std::vector<std::pair<std::string, const char*>> cases{
        {"<svg><g id='a'><use href='#b'/></g><use id='b' href='#a'/></svg>", "contains itself"},
        {"<svg>" + deep + "</svg>", "1,024 deep"},
        {"<svg><rect id='a0' width='1' height='1'/>" + copies + "</svg>", "limit of work"},
        {"<svg><g id='a0'/>" + copies + "</svg>", "limit of work"},
        {"<svg><text id='a0'>words</text>" + copies + "</svg>", "limit of work"},
        {"<svg><path id='a0' d='" + data + "'/>" + copies + "</svg>", "3,000,000 points"},
        {"<svg><marker id='m0'/>" +
             doubling("<marker id='m{0}'><path d='M0 0 1 1 2 0 3 1' marker-mid='url(#m{1})'/></marker>") +
             "<path d='M0 0 1 1' marker-end='url(#m30)'/></svg>",
         "limit of work"},
        {"<svg><clipPath id='c0'><rect width='1' height='1'/></clipPath>" +
             doubling("<clipPath id='c{0}'><circle r='2' clip-path='url(#c{1})'/><circle r='3' "
                      "clip-path='url(#c{1})'/></clipPath>") +
             "<circle r='9' clip-path='url(#c30)'/></svg>",
         "limit of work"},
        {"<!DOCTYPE svg [<!ENTITY e0 '" + data + "'>" + doubling("<!ENTITY e{0} '&e{1};&e{1};'>") +
             "]><svg>&e14;</svg>",
         "32 MiB"},
        {"<!DOCTYPE svg [<!ENTITY e '&e;'>]><svg>&e;</svg>", "contain themselves"},
        {runProgram({"sh", "-c", "head -c 200000000 /dev/zero | gzip -1"}).out, "128 MiB"},
    };
    for (const auto& each : cases) {
        // The cap on processor time is far above what is needed: it turns a hang into a failure.
        const Outcome outcome = runRastrumLimited("-v 1048576 -t 20", {"check", scratch.write("a.svg", each.first)});
        CHECK_MESSAGE((outcome.status == 1 && contains(outcome.err, each.second)), each.second,
                      outcome.err.substr(0, 300));
    }
}

TEST_CASE("librsvg shows our export as we draw it") {
    const Scratch scratch;
    for (const Path& example : std::filesystem::directory_iterator(SOURCE_DIR "/editor/examples")) {
        for (const char* name : {"a.svg", "ours.png"})
            REQUIRE(runRastrum({"export", example, scratch / name}).status == 0);
        REQUIRE(runProgram({"rsvg-convert", scratch / "a.svg", "-o", scratch / "theirs.png"}).status == 0);
        const double off = shareOff(imageAt(scratch / "ours.png"), imageAt(scratch / "theirs.png"));
        CHECK_MESSAGE(off <= 0.005, example.filename(), " is off by ", off);
    }
}

} // namespace
} // namespace rastrum::test
