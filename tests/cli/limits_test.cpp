#include "tests/support/drawing.hpp"
#include "tests/support/program.hpp"

namespace rastrum::test {
namespace {

/// 1 GiB of memory. The cap on processor time is far above what is needed: it turns a hang into a failure.
const char* const capped = "-v 1048576 -t 20";

std::string repeated(std::string_view part, std::size_t times) {
    std::string text;
    while (times-- > 0) text += part;
    return text;
}

void checkRefused(const Scratch& scratch, const std::string& script, std::string_view name) {
    const Outcome outcome = runRastrumLimited(capped, {"check", scratch.write("s.txt", script)});
    INFO(outcome.err.substr(0, 400));
    CHECK(outcome.status == 1);
    CHECK(contains(outcome.err, name));
    CHECK(outcome.err.size() < 2000);
}

TEST_CASE("each limit is refused by name, within 1 GiB") {
    const Scratch scratch;
    scratch.writePng("wide.png", filledImage(16'385, 1, white));
    checkRefused(scratch, "resetCanvas 16385 16385", "16,384");
    checkRefused(scratch, "drawLine a 0 0 1e9 0", "100,000,000");
    checkRefused(scratch, "drawLine a 0 0 9 9\nscale a 0 0 1e8", "100,000,000");
    checkRefused(scratch, "drawLine a 0 0 nan 0", "NaN");
    checkRefused(scratch, "setWidth 1e6", "1,000");
    checkRefused(scratch, "drawPolygon a" + repeated(" 1 2", 1'000'001), "1,000,000 points");
    checkRefused(scratch, "drawPolygon a" + repeated(" 1 2", 9'000'000), "1,000,000 points");
    checkRefused(scratch, "drawPolygon 1 2000000000 DDA\n1 2", "1,000,000");
    checkRefused(scratch, "drawCurve a" + repeated(" 1 2", 1001), "1,000 control points");
    checkRefused(scratch, "drawImage a 0 0 wide.png", "limit of 16384");

    std::string crowd = "drawLine 0 0 0 1 1\n";
    for (int i = 1; i <= 5'000'000; ++i) crowd += "copy 0 " + std::to_string(i) + '\n';
    checkRefused(scratch, crowd, "5,000,000 primitives");

    std::filesystem::resize_file(scratch / "s.txt", (512 << 20) + 1);
    for (const std::string& source : {scratch / "s.txt", std::string("/dev/zero")}) {
        const Outcome outcome = runRastrumLimited(capped, {"check", source});
        CHECK((outcome.status == 2 && contains(outcome.err, "512 MiB")));
    }
}

TEST_CASE("running out of memory is a message, and later pictures are still saved") {
    const Scratch scratch;
    const Outcome outcome = runRastrumLimited(
        capped, {scratch.write("s.txt", "resetCanvas 16384 16384\nsaveCanvas big\nresetCanvas 9 9\nsaveCanvas small"),
                 scratch / "out"});
    CHECK((outcome.status == 2 && contains(outcome.err, "out of memory")));
    CHECK(namesIn(scratch / "out") == std::set<std::string>{"small.bmp"});
}

TEST_CASE("a script that runs out of memory says at which line") {
    const Scratch scratch;
    std::string script = "drawPolygon 0" + repeated(" 1 2", 1'000'000) + '\n';
    for (int i = 1; i < 100; ++i) script += "copy 0 " + std::to_string(i) + '\n';
    const Outcome outcome = runRastrumLimited(capped, {"check", scratch.write("s.txt", script)});
    CHECK(outcome.status == 2);
    // Each line adds a primitive.
    const int line = std::stoi(outcome.err.substr(outcome.err.find("s.txt:") + 6));
    CHECK(contains(outcome.err, ": error: out of memory, with " + std::to_string(line - 1) + " primitives"));
}

TEST_CASE("shapes that reach a hundred million pixels out draw, in every style") {
    const Scratch scratch;
    std::string pens;
    for (const char* pen :
         {"setWidth 1", "setWidth 40", "setFill 0 0 255 9\nsetJoin miter", "setAntialias on", "setWidth 1"}) {
        pens += std::string(pen) + '\n';
        const std::string script =
            pens + "resetCanvas 200 200\ndrawLine a -1e8 -1e8 1e8 1e8\ndrawPolygon b -1e8 -9e7 1e8 9e7 -1e8 1e8\n"
                   "drawCircle c 100 40000100 4e7\ndrawEllipse d -8e7 -2e7 100 2e7\ncopy d e\nrotate e 100 0 33\n"
                   "drawCurve f -9e7 9e7 100 -89999800 9e7 9e7\nsaveCanvas far\n";
        INFO(pens);
        CHECK(runRastrumLimited(capped, {scratch.write("s.txt", script), scratch.path()}).status == 0);
        const Image picture = imageAt(scratch / "far.bmp");
        // On the line, the polygon, the circle and the upright ellipse, and then clear of them all.
        for (const Pixel p : {Pixel{50, 50}, {190, 171}, {10, 100}, {100, 190}}) CHECK(picture.at(p.x, p.y).r < 99);
        CHECK(picture.at(190, 10).r > 200);
    }
}

} // namespace
} // namespace rastrum::test
