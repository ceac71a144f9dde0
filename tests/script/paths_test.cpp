#include "engine/script/script.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

Shape firstShape(const std::string& script) { return sceneOf(script).at(0).shape; }
Shape pathFrom(const std::string& data) { return firstShape("drawPath p " + data); }

TEST_CASE("path data has every command of SVG's, in all its spellings") {
    const Contour expected{
        {1, 2},
        {{{3, 4}}, {{5, 6}, {{7, 8}}}, {{9, 9}, {{1, 1}, {2, 2}}}, {{4, 4}, {}, ArcForm{{5, 6}, 30, true, false}}},
        true};
    CHECK(pathFrom("M 1 2 L 3 4 Q 7 8 5 6 C 1 1 2 2 9 9 A 5 6 30 1 0 4 4 Z") == Shape(PathShape{{expected}}));
    for (const auto& [brief, plain] : std::vector<std::pair<std::string, std::string>>{
             {"m1,2 3,4h1v-2H0V9", "M 1 2 L 4 6 L 5 6 L 5 4 L 0 4 L 0 9"},
             {"M.5.5-1-2+3e1 4E-1", "M 0.5 0.5 L -1 -2 L 30 0.4"},
             {"M0 0c1 1 2 1 3 0s2-1 3 0S9 9 8 8", "M 0 0 C 1 1 2 1 3 0 C 4 -1 5 -1 6 0 C 7 1 9 9 8 8"},
             {"M0 0q1 1 2 0t2 0 2 0", "M 0 0 Q 1 1 2 0 Q 3 -1 4 0 Q 5 1 6 0"},
             {"M0 0Q1 1 2 0S3 3 4 4T5 5", "M 0 0 Q 1 1 2 0 C 2 0 3 3 4 4 Q 4 4 5 5"},
             {"M1 1a-2 2 0 013 3", "M 1 1 A 2 2 0 0 1 4 4"},
             {"M1 1h5zl2 2zm1 1", "M 1 1 L 6 1 Z M 1 1 L 3 3 Z M 2 2"},
             {"M1 1b1 1 2 2 3 3", "M 1 1 C 2 2 3 3 4 4"},
             {"\"Ｍ１，−2　L3 4\" Bresenham # note", "M 1 -2 L 3 4"},
         })
        CHECK(pathFrom(brief) == pathFrom(plain));
}

TEST_CASE("an arc in a path with no radius is a line, and one too small grows") {
    CHECK(pixelsOf(pathFrom("M2 2A0 5 0 0 1 20 9"), 30) == pixelsOf(Line{{2, 2}, {20, 9}}, 30));
    CHECK(pixelsOf(pathFrom("M5 15A1 1 0 0 1 25 15"), 30).contains({15, 5}));
    CHECK(pixelsOf(pathFrom("M5 15"), 30).empty());
    CHECK(pixelsOf(pathFrom("M5 15Z"), 30) == PixelSet{{5, 15}});
}

TEST_CASE("an arc goes clockwise as seen, under either origin") {
    const std::string arc = "resetCanvas 21 21\ndrawArc a 0 0 20 20 0 90";
    const Image image = render(sceneOf(arc));
    CHECK((image.at(20, 10) == black && image.at(10, 20) == black && image.at(10, 0) == white));
    CHECK(render(sceneOf("setOrigin bottom-left\n" + arc)) == image);
    CHECK(firstShape("drawArc a 0 0 9 9 5 -999 Chord") ==
          Shape(EllipseArc{{0, 0}, {9, 9}, 5, -360, ArcClosure::Chord}));
}

TEST_CASE("shear and transform") {
    CHECK(firstShape("drawLine a 1 1 3 5\nshear a 1 1 2 0.5") == Shape(Line{{1, 1}, {11, 6}}));
    CHECK(firstShape("drawLine a 1 0 0 1\ntransform a 1 2 3 4 5 6") == Shape(Line{{6, 8}, {8, 10}}));
    CHECK(firstShape("drawRoundedRectangle r 0 0 8 4 1\nscale r 0 0 2 3\nrotate r 0 0 90") ==
          Shape(RoundedRectangle{{0, 0}, {-12, 16}, {3, 2}}));
    CHECK(firstShape("floodFill f 0 0 30\ntranslate f 1 2") == Shape(FloodFill{{1, 2}, Connectivity::Four, 30}));
}

TEST_CASE("the pen keeps each detail until it is set again") {
    const ScriptResult result =
        runScript("setJoin miter 9\nsetJoin bevel\nsetCap Square\nsetDash 4 2\n7 7\nsetDashOffset -1\n"
                  "setArrows both\nsetFillRule non-zero\nsetDash 1 x");
    CHECK(result.summary.errors == 2);
    CHECK(result.pen.join == Join::Bevel);
    CHECK(*result.pen.details == StyleDetails{FillRule::NonZero, Cap::Square, Arrows::Both, 9, {4, 2}, -1});
}

} // namespace
} // namespace rastrum::test
