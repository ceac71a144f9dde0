#include "engine/script/aids/completion.hpp"
#include "engine/script/script.hpp"
#include "engine/script/session.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

Shape shapeOf(std::string_view script, const ScriptOptions& options = {}) {
    const ScriptResult result = runScript(script, options);
    REQUIRE(result.summary.errors == 0);
    return result.scene.at(result.scene.keys().back()).shape;
}

TEST_CASE("defaults, and the pen outlives resetCanvas") {
    const Scene scene =
        sceneOf("setColor 1 2 3 4\nsetWidth 2.5\ndrawLine a 0 0 1 1\nresetCanvas 20 10\ndrawCurve b 1 1");
    CHECK(Scene().canvas() == Canvas{600, 600, white, Origin::TopLeft});
    CHECK(scene == sceneOf(20, 10, {{"b", Curve{{{1, 1}}}, {{1, 2, 3, 4}, std::nullopt, Join::Round, false, 2.5}}}));
    CHECK(shapeOf("drawLine a 0 0 1 1") == Shape(Line{{0, 0}, {1, 1}, LineAlgorithm::Bresenham}));
    CHECK(shapeOf("drawLine a 0 0 1 1 Naive") == Shape(Line{{0, 0}, {1, 1}, LineAlgorithm::Dda}));
    CHECK(shapeOf("drawEllipse e 10 8 0 0 MidPointCircle") == Shape(Ellipse{{5, 4}, {5, 0}, {0, 4}}));
}

TEST_CASE("transforms, and rotate is clockwise as seen under both origins") {
    const std::string line = "drawLine a 10 10 20 10\n";
    CHECK(shapeOf(line + "translate a -1.5 2") == Shape(Line{{8.5, 12}, {18.5, 12}}));
    CHECK(shapeOf(line + "scale a 10 0 -2 0") == Shape(Line{{10, 0}, {-10, 0}}));
    CHECK(shapeOf(line + "rotate a 10 10 90") == Shape(Line{{10, 10}, {10, 20}}));
    CHECK(shapeOf(line + "rotate a 10 10 90", {Dialect::Auto, Origin::BottomLeft}) == Shape(Line{{10, 10}, {10, 0}}));
    CHECK(std::holds_alternative<Polygon>(shapeOf("drawRectangle r 0 0 4 4\nrotate r 0 0 30")));
}

TEST_CASE("what is clipped away keeps its id") {
    CHECK(shapeOf("drawLine a 0 0 9 9\nclip a 6 6 2 2 Cohen-Sutherland") == Shape(Line{{2, 2}, {6, 6}}));
    CHECK(shapeOf("drawLine a 0 0 9 9\nclip a 20 20 30 30\ntranslate a 1 1\nclip a 0 0 1 1") == Shape(Empty{}));
    CHECK(shapeOf("drawPolygon p 0 0 8 0 0 8\nclip p 0 0 4 4 Liang-Barsky") ==
          Shape(Polygon{{{0, 0}, {4, 0}, {4, 4}, {0, 4}}}));
}

TEST_CASE("an id in use is replaced in its place, with a warning") {
    const ScriptResult result = runScript("drawLine a 0 0 1 1\ndrawLine A 0 0 1 1\ndrawCircle a 5 5 2\nexit\nnonsense");
    CHECK(result.scene == sceneOf("drawCircle a 5 5 2\ndrawLine A 0 0 1 1"));
    CHECK((result.summary.warnings == 1 && result.summary.errors == 0));
}

TEST_CASE("the editing commands") {
    CHECK(sceneOf(
              "drawLine a 0 0 1 1\ncopy a b\ncopy a c\ndelete b\nrename a z\nreorder c 1\nsetColor 9 9 9\nrestyle z") ==
          sceneOf("drawLine c 0 0 1 1\nsetColor 9 9 9\ndrawLine z 0 0 1 1"));
    CHECK(sceneOf("drawLine a 0 0 1 1\nresizeCanvas 7 8") == sceneOf("resetCanvas 7 8\ndrawLine a 0 0 1 1"));
}

TEST_CASE("counted points may be on the same line or on any number of later ones") {
    const Shape triangle = Polygon{{{1, 2}, {3, 4}, {5, 6}}, LineAlgorithm::Dda};
    CHECK(shapeOf("drawPolygon 1 3 DDA 1 2 3 4 5 6") == triangle);
    CHECK(shapeOf("drawPolygon 1 3 DDA 1 2\n\n# note\n3\n4 5 6") == triangle);
    CHECK(shapeOf("drawPolygon 1 2\n1 2 3 4") == Shape(Polygon{{{1, 2}, {3, 4}}}));
    CHECK(shapeOf("drawPolygon 1 3 4 DDA") == Shape(Polygon{{{3, 4}}, LineAlgorithm::Dda}));
    CHECK(awaitsMorePoints("drawCurve 1 2 Bezier\n1 2\n"));
    CHECK_FALSE(awaitsMorePoints("drawCurve 1 2 Bezier\n1 2\n3 4\n"));
}

TEST_CASE("the whole script decides the dialect") {
    CHECK(detectDialect("drawEllipse e 1 2 3 4\ndrawCurve c 2 Bezier\n1 2 3 4") == Dialect::Year2019);
    CHECK(detectDialect("drawPolygon 1 5 5 DDA\ndrawCurve 2 1 Bezier 1 2") == Dialect::Year2020);
    CHECK(detectDialect("drawPolygon 1 5 5\ndrawLine a 1 2 3 4") == Dialect::Year2020);
    CHECK(detectDialect("drawEllipse 1 1 2 3 4\nsaveCanvas name") == Dialect::Auto);
    CHECK(shapeOf("drawEllipse 1 10 20 3 4", {Dialect::Year2019}) == Shape(Ellipse{{10, 20}, {3, 0}, {0, 4}}));
    const ScriptResult undecided = runScript("drawEllipse 1 1 2 3 4\ndrawEllipse 2 1 2 3 4");
    REQUIRE(undecided.diagnostics.size() == 1);
    CHECK(contains(undecided.diagnostics[0].hint, "--dialect 2019"));
}

TEST_CASE("saveCanvas takes the rest of the line, and does not double an extension") {
    std::vector<std::string> names;
    const auto save = [&](const std::string& name, const Scene&) {
        names.push_back(name);
        return MaybeFailure();
    };
    runScript("saveCanvas my picture # why\nsaveCanvas a.PNG\nsaveCanvas b.bmp\nsaveCanvas v1.2\nsaveCanvas "
              "notes.txt\nsaveCanvas 图１",
              {}, {.save = save});
    CHECK(names ==
          std::vector<std::string>{"my picture.bmp", "a.PNG", "b.bmp", "v1.2.bmp", "notes.txt.bmp", "图1.bmp"});
}

TEST_CASE("drawImage reads only in or under the script's folder") {
    const Scratch scratch;
    scratch.writePng("work/art/a b.png", filledImage(2, 2, red));
    scratch.write("work/broken.png", "not a picture");
    scratch.writePng("secret.png", filledImage(2, 2, blue));
    const ScriptOptions options{Dialect::Auto, Origin::TopLeft, scratch / "work"};
    CHECK(render(runScript("drawImage p 3 4 art/a b.png", options).scene).at(4, 5) == red);
    for (const std::string& name :
         std::vector<std::string>{"../secret.png", scratch / "secret.png", "broken.png", "none.png"}) {
        const ScriptResult result = runScript("drawImage p 0 0 " + name, options);
        CHECK((result.summary.errors == 1 && result.scene.size() == 0));
    }
}

TEST_CASE("completion offers commands, ids and keywords") {
    const Scene scene = sceneOf("drawLine apple 0 0 1 1\ndrawLine berry 0 0 1 1");
    CHECK(completions("drawp", scene) == std::vector<std::string>{"drawPolygon", "drawPolyline", "drawPath"});
    CHECK(completions("rotate a", scene) == std::vector<std::string>{"apple"});
    CHECK(completions("clip apple 0 0 1 1 co", scene) == std::vector<std::string>{"Cohen-Sutherland"});
    CHECK(completions("setJoin ", scene) == std::vector<std::string>{"round", "bevel", "miter"});
}

} // namespace
} // namespace rastrum::test
