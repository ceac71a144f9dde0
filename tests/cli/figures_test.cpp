#include "tests/support/program.hpp"

#include <doctest/doctest.h>

namespace rastrum::test {
namespace {

TEST_CASE("trace writes a figure in each format, and refuses what it cannot do") {
    const Scratch scratch;
    const std::string source = scratch.write("s.txt", "drawLine a&b 20 10 30 18\n");
    const auto trace = [&](std::vector<std::string> rest) {
        rest.insert(rest.begin(), {"trace", source, "a&b"});
        return runRastrum(rest);
    };
    for (const char* name : {"f.svg", "f.png", "f.gif", "f.rastrum"}) {
        const Outcome outcome = trace({"--figure", scratch / name, "--step", "4"});
        CHECK((outcome.status == 0 && outcome.out.empty() && outcome.err.empty()));
    }
    CHECK(runRastrum({"export", scratch / "f.rastrum", scratch / "again.svg"}).status == 0);
    CHECK(contentsOf(scratch / "again.svg") == contentsOf(scratch / "f.svg"));
    CHECK(contains(contentsOf(scratch / "f.svg"), "a&amp;b"));
    CHECK(imageAt(scratch / "f.png").width == 2 * imageAt(scratch / "f.gif").width);
    CHECK(trace({"--markdown", "--figure", scratch / "g.png"}).out.starts_with("**Bresenham**: a&amp;b\n"));
    CHECK(contains(trace({"--latex"}).out, "a\\&b"));

    CHECK(contains(trace({"--figure", scratch / "h.png", "--step", "11"}).err, "0 to 10"));
    CHECK(trace({"--step", "1"}).status == 2);
    CHECK(trace({"--csv", "--latex"}).status == 2);
    CHECK(trace({"--figure", source}).status == 2);
    CHECK(namesIn(scratch.path()).size() == 7);
}

} // namespace
} // namespace rastrum::test
