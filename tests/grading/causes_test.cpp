#include "engine/grading/grading.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

const char* const script = "resetCanvas 200 160\n"
                           "setColor 255 0 0\ndrawPolygon tri 20 20 80 30 40 70\nrotate tri 50 40 25\n"
                           "setColor 0 0 255\ndrawLine cut 10 150 190 90\nclip cut 60 0 140 159\n"
                           "setColor 0 128 0\ndrawEllipse egg 110 15 170 55\n";

PictureResult checked(const Image& submitted, int tolerance = defaultTolerance) {
    const Comparison comparison(sceneOf(script), rereaderFor(script, {}, 99));
    return comparison.check(comparison.prepare(submitted), tolerance);
}

Image planted(const std::string& more, const ScriptOptions& options = {}) {
    return render(runScript(script + more, options).scene);
}

/// "causes / primitives at fault"
std::string outcome(const Image& submitted) {
    const PictureResult result = checked(submitted);
    std::string text = causeList(result, " ") + " /";
    for (const Fault& fault : result.faults) text += ' ' + fault.id;
    return result.verdict == Verdict::Pass ? "pass" : text;
}

constexpr Origin top = Origin::TopLeft;
constexpr Origin bottom = Origin::BottomLeft;

TEST_CASE("a picture within the tolerance passes") {
    CHECK(outcome(planted("translate egg 2 -2")) == "pass");
    CHECK(checked(planted(""), 0).agreement == 1);
    CHECK(checked(planted("translate egg 1 0"), 0).verdict == Verdict::Fail);
}

TEST_CASE("each planted cause is found, and no other") {
    CHECK(outcome(planted("", {Dialect::Auto, bottom})) == "flipped / tri cut egg");
    CHECK(outcome(planted("", {Dialect::Auto, top, {}, true})) == "anticlockwise / tri");
    CHECK(outcome(planted("", {Dialect::Auto, top, {}, false, true})) == "unclipped / cut");
    CHECK(outcome(planted("setColor 0 0 0\nrestyle egg")) == "color / egg");
    CHECK(outcome(planted("setBackground 0 0 0")) == "color /");
    CHECK(outcome(planted("resizeCanvas 180 200")) == "size /");
    CHECK(outcome(planted("delete tri")) == "absent / tri");
    CHECK(outcome(planted("translate egg -7 12")) == "shifted / egg");
    CHECK(checked(planted("translate egg -7 12")).findings.at(0).detail == "shifted by (-7, 12) in the picture");
    CHECK(checked(planted("translate egg 9 5\ntranslate tri 9 5\ntranslate cut 9 5")).findings.at(0).detail ==
          "everything is shifted by (9, 5) in the picture");
}

TEST_CASE("causes combine") {
    CHECK(causeList(checked(planted("", {Dialect::Auto, bottom, {}, true, true}))) ==
          "flipped, anticlockwise, unclipped");
    CHECK(causeList(checked(planted("delete cut\nsetColor 9 9 9\nrestyle egg\nresizeCanvas 220 170",
                                    {Dialect::Auto, bottom}))) == "flipped, color, size, absent");
    CHECK(outcome(planted("setColor 9 9 9\nrestyle egg\ntranslate egg 0 20")) == "color shifted / egg");
}

TEST_CASE("a symmetric shape that is flipped is not called shifted") {
    const std::string boxes = "resetCanvas 99 99\ndrawRectangle a 10 10 60 30\ndrawCircle b 70 20 9\n";
    const Comparison comparison(sceneOf(boxes));
    const Image submitted = render(sceneOf(boxes + "setOrigin bottom-left\nsetColor 255 0 0\nrestyle b"));
    CHECK(causeList(comparison.check(comparison.prepare(submitted), 2)) == "flipped, color");
}

TEST_CASE("where no cause fits, none is claimed") {
    CHECK(outcome(planted("scale egg 140 35 0.6")) == " / egg");
    CHECK(outcome(planted("drawLine extra 0 100 50 100")) == " /");
}

TEST_CASE("a passing outline in pieces gets a note") {
    Image dashed = planted("");
    for (int y = 0; y < 60; ++y) dashed.row(y)[125] = dashed.row(y)[150] = pack(white);
    const PictureResult result = checked(dashed);
    CHECK(result.verdict == Verdict::Pass);
    CHECK(result.notes == std::vector<std::string>{"'egg' has gaps: its outline falls into 4 pieces"});
    CHECK(checked(planted("")).notes.empty());
}

TEST_CASE("the script is run once for each way of misreading it, however many pictures fail") {
    int runs = 0;
    const Comparison comparison(sceneOf(script), [&](bool reverseTurns, bool ignoreClips) {
        ++runs;
        return rereaderFor(script, {}, 99)(reverseTurns, ignoreClips);
    });
    for (const int width : {200, 210, 220})
        CHECK(comparison.check(comparison.prepare(filledImage(width, 160, white)), 2).verdict == Verdict::Fail);
    CHECK(runs == 3);
}

} // namespace
} // namespace rastrum::test
