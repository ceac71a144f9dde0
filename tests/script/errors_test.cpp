#include "engine/script/script.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

struct BadLine {
    std::string_view text;
    int column;
    std::string_view mentions;
};

TEST_CASE("a bad command is located and explained, changes nothing, and the rest still runs") {
    const std::string before = "drawLine line1 0 0 9 9\ndrawCircle c 5 5 3\n";
    const std::string after = "\ndrawLine z 1 1 2 2";
    for (const BadLine& bad : std::vector<BadLine>{
             {"drawLien a 0 0 1 1", 1, "'drawLine'"},
             {"drawCurve a 0 0 1 1 Brezier", 21, "'Bezier'"},
             {"clip line1 0 0 1 1 Lian", 20, "'Liang-Barsky'"},
             {"drawLine a 0 0 1", 17, "drawLine ID x0 y0 x1 y1"},
             {"drawLine 线 0 O 1 1", 14, "expected a number"},
             {"drawLine a 0 0 1 1 DDA 7", 24, "unexpected '7'"},
             {"drawPolygon 5 5 6 6 7 7 DDA", 23, "has no y"},
             {"drawPolygon roof 40 70 100 20 160 70 Bresenham note", 48, "unexpected 'note'"},
             {"drawCurve c 0 0 5 9 Bezier two words", 28, "unexpected 'two'"},
             {"drawPolyline p 0 0 5 9 DDA 7 7", 28, "unexpected '7'"},
             {"drawPolygon p 0 0 5 9 Bresenam note", 23, "'Bresenham'"},
             {"drawPolygon p 0 0 5 DDA note", 19, "has no y"},
             {"drawPolygon p 0 0 5O 9 DDA", 19, "expected a number"},
             {"drawPolygon 5 3 DDA", 17, "expected 3 points"},
             {"translate line2 1 1", 11, "'line1'"},
             {"clip line1 0 0 1 1 Weiler-Atherton", 6, "Liang-Barsky"},
             {"drawPath p", 11, "data is missing"},
             {"drawPath p L 1 2", 12, "starts with M"},
             {"drawPath 线 M１ 2 X 3", 17, "expected a path command"},
             {"drawPath p M 1 2 C 3 4 5 6 7", 29, "C command needs a y"},
             {"drawPath p M 1 2 A 3 3 0 2 0 5 5", 26, "0 or 1"},
             {"drawPath p M 1 2 Z 3", 20, "no numbers"},
             {"drawPath p M 1 - 2", 16, "not a number"},
             {"drawPath p M 9e7 0 h 9e7", 22, "100,000,000"},
             {"drawPath p M 1e999 0", 14, "100,000,000"},
             {"drawPath p M 0 0 A 9e7 9e7 0 1 1 1 0", 10, "100,000,000"},
             {"drawArc a 0 0 9 9 0 90 pei", 24, "pie"},
             {"drawArc a 0 0 9 9 0", 20, "START SWEEP"},
             {"drawRoundedRectangle r 0 0 9 9 -1", 32, "radius"},
             {"setDash 0 0", 9, "too fine"},
             {"setDash 4 -1", 11, "0 to 100,000,000"},
             {"setDash", 8, "ON OFF"},
             {"setJoin miter 0.5", 15, "1 to 1,000"},
             {"setCap flat", 8, "butt"},
             {"setArrows left", 11, "start"},
             {"setFillRule winding", 13, "nonzero"},
             {"shear line1 0 0 1e9 0", 7, "100,000,000"},
             {"floodFill f 0 0 4 256", 19, "0 to 255"},
             {"clip line1 0 0 1 1 Sutherland-Hodgman", 6, "Liang-Barsky"},
             {"setColor 0 256 0", 12, "0 to 255"},
             {"setColor 1 2 3 x", 16, "unexpected"},
             {"resetCanvas 0 5", 13, "16,384"},
             {"resetCanvas 5 16385", 15, "16,384"},
             {"drawLine a 0 0 100000001 0", 16, "100,000,000"},
             {"drawLine a 0 0 1e999 0", 16, "infinity"},
             {"rotate line1 0 0 -1e999", 18, "infinity"},
             {"scale line1 0 0 1e308", 7, "100,000,000"},
             {"rotate line1 0 0 nan", 18, "NaN"},
             {"drawLine a 0 0 -inf 0", 16, "infinity"},
             {"setWidth 1001", 10, "1,000"},
             {"drawCircle a 0 0 -1", 18, "radius"},
             {"floodFill f 0 0 6", 17, "4-connected"},
             {"rename line1 c", 8, "in use"},
             {"embedImage p ???", 14, "Base64"},
             {"saveCanvas ../x", 12, "output folder"},
             {"saveCanvas /tmp/x", 12, "output folder"},
             {"12 34", 1, "expected a command"},
         }) {
        INFO(bad.text);
        const ScriptResult result = runScript(std::string(before).append(bad.text).append(after));
        REQUIRE(result.diagnostics.size() == 1);
        const std::string message = formatDiagnostic(result.diagnostics[0], "s.txt");
        CAPTURE(message);
        CHECK(message.starts_with("s.txt:3:" + std::to_string(bad.column) + ": error: "));
        CHECK(contains(result.diagnostics[0].message + result.diagnostics[0].hint, bad.mentions));
        CHECK(result.scene == sceneOf(before + after));
    }
}

TEST_CASE("what has no outline cannot be clipped") {
    CHECK(contains(runScript("floodFill f 0 0\nclip f 0 0 1 1").diagnostics.at(0).message, "with an outline"));
}

TEST_CASE("the caret stands under the word, also after wide characters") {
    CHECK(formatDiagnostic(runScript("drawLine 线\t0 0 1 1 DAA").diagnostics.at(0), "f") ==
          "f:1:20: error: 'DAA' is not a line algorithm\n"
          "    drawLine 线 0 0 1 1 DAA\n"
          "                        ^~~\n"
          "    did you mean 'DDA'?\n");
}

TEST_CASE("a faulty counted command is one error, on the line of the fault") {
    const ScriptResult misspelt = runScript("drawCurve 1 2 Brezier\n1 2 3 4\ndrawLine 2 0 0 1 1");
    CHECK((misspelt.diagnostics.size() == 1 && misspelt.scene.size() == 1));
    const ScriptResult badNumber = runScript("drawCurve 1 2 Bezier\n\n1 2 x 4");
    CHECK((badNumber.diagnostics.at(0).line == 3 && badNumber.diagnostics[0].column == 5));
}

TEST_CASE("control characters never come out raw") {
    const ScriptResult result = runScript("\x1b[2Jboom \x07\ntranslate \xC2\x9B\x1b]0;x 1 1\nsaveCanvas a\x1b");
    REQUIRE(result.diagnostics.size() == 3);
    for (const Diagnostic& diagnostic : result.diagnostics)
        CHECK(formatDiagnostic(diagnostic, "a\x1b").find_first_of("\x1b\x07\x9B") == std::string::npos);
}

TEST_CASE("warnings: a spline that is too short, and a decimal comma") {
    const ScriptResult result = runScript("drawCurve c 0 0 5 5 9 0 B-spline\nscale c 0 0 0,5\nscale c 0,0,2,3");
    CHECK((result.summary.warnings == 2 && result.summary.errors == 0));
    CHECK(inkOf(render(result.scene)).empty());
}

TEST_CASE("only a format at the start makes a document") {
    CHECK(runScript("# title\nformat 1").summary.isDocument);
    CHECK_FALSE(runScript("setColor 1 2 3\nformat 1").summary.isDocument);
}

TEST_CASE("a newer format is refused whole") {
    const ScriptResult result = runScript("format 3\ndrawLine a 0 0 1 1");
    CHECK((result.summary.refused && result.summary.errors == 1 && result.scene.size() == 0));
}

} // namespace
} // namespace rastrum::test
