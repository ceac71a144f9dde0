#include "engine/scene/shape_queries.hpp"
#include "engine/script/script.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

std::string stackOf(const Scene& scene) {
    std::string ids;
    for (const Key key : scene.keys()) ids += scene.at(key).id + ' ';
    return ids;
}

TEST_CASE("toPath moves no pixel of a straight shape, and shows no fill that did not show") {
    const std::string shapes = "resetCanvas 60 60\nsetFill 255 0 0\ndrawPolyline a 2 2 30 9 8 25 DDA\n"
                               "drawLine b 0 50 8 53\nsetWidth 3\ndrawPolygon c 35 5 55 9 40 30\n"
                               "drawRectangle d 20 35 50 55\n";
    const Scene paths = sceneOf(shapes + "toPath a\ntoPath b\ntoPath c\ntoPath d\ntoPath d");
    CHECK(samePicture(render(paths), render(sceneOf(shapes))));
    for (const Key key : paths.keys()) CHECK(kindName(paths.at(key).shape) == "path");
}

TEST_CASE("combine makes holes in the first shape, and breakApart leaves the pieces in its place") {
    const std::string combined = "resetCanvas 60 60\nsetFillRule nonzero\nsetFill 255 0 0\ndrawRectangle a 5 5 55 55\n"
                                 "setFill 0 0 255\ndrawCircle b 20 30 8\ndrawLine a-2 0 0 9 0\ndrawCircle c 40 30 8\n"
                                 "combine a b c\n";
    const Scene scene = sceneOf(combined);
    CHECK(stackOf(scene) == "a a-2 ");
    const Image picture = render(scene);
    CHECK((picture.at(30, 10) == red && picture.at(20, 30) == white && picture.at(40, 30) == white));
    const Scene apart = sceneOf(combined + "breakApart a");
    CHECK(stackOf(apart) == "a a-3 a-4 a-2 ");
    CHECK(render(apart).at(20, 30) == red);
}

TEST_CASE("what cannot be made a path is refused by name, and nothing changes") {
    const std::string start = "resetCanvas 20 20\ndrawLine a 1 1 9 9\ndrawLine b 1 9 9 1\nfloodFill f 0 5\n";
    for (const auto& [command, message] : {std::pair{"toPath f", "the flood fill 'f' has no outline"},
                                           {"combine a b f", "the flood fill 'f' has no outline"},
                                           {"breakApart f", "the flood fill 'f' has no outline"},
                                           {"combine a b a", "'a' is named twice"},
                                           {"combine a b c", "no primitive has the id 'c'"},
                                           {"combine a", "an id"},
                                           {"toPath a b", "'b'"}}) {
        const ScriptResult result = runScript(start + command);
        REQUIRE(result.diagnostics.size() == 1);
        INFO(result.diagnostics[0].message);
        CHECK(result.diagnostics[0].message.find(message) != std::string::npos);
        CHECK(result.scene == sceneOf(start));
    }
}

} // namespace
} // namespace rastrum::test
