#include "engine/formats/export.hpp"
#include "engine/formats/writers/script_writer.hpp"
#include "engine/grading/ink.hpp"
#include "engine/script/script.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

#include <numeric>

namespace rastrum::test {
namespace {

TEST_CASE("a document reopens as an equal scene, and saves again as the same bytes") {
    Random random(70);
    for (int i = 0; i < 200; ++i) {
        Scene scene = random.scene(50, 12, true);
        REQUIRE(scene.add({std::array{"图<&>\"", "%", "12", "a#b", "\x01"}[random.index(5)], Empty{}}));
        const std::string text = documentText(scene);
        // Neither option may change what a document says.
        const ScriptResult reopened = runScript(text, {Dialect::Year2019, Origin::BottomLeft});
        for (const Diagnostic& diagnostic : reopened.diagnostics)
            REQUIRE(contains(diagnostic.message, "B-spline draws nothing"));
        REQUIRE(reopened.scene == scene);
        REQUIRE(render(reopened.scene) == render(scene));
        REQUIRE(documentText(reopened.scene) == text);
    }
}

TEST_CASE("moving one primitive changes one line") {
    const std::string before = documentText(Random(71).scene(50, 30, true));
    const std::vector<std::string> old = split(before, '\n');
    const std::vector<std::string> changed = split(documentText(sceneOf(before + "translate s7 1 2")), '\n');
    REQUIRE(old.size() == changed.size());
    CHECK(std::inner_product(old.begin(), old.end(), changed.begin(), 0, std::plus(), std::not_equal_to()) == 1);
}

/// The scene's picture, except that a pixel on the edge of an anti-aliased shape is taken from `other` if no channel
/// differs by more than `levels`.
Image withSmoothEdgesFrom(const Image& other, const Scene& scene, int levels) {
    Image picture = render(scene);
    REQUIRE(picture.region() == other.region());
    for (const Key key : scene.keys()) {
        const Primitive& primitive = scene.at(key);
        if (!primitive.style.antialias) continue;
        Style inked = primitive.style;
        inked.color = black;
        if (inked.fill) inked.fill = red;
        const Image alone = drawn(primitive.shape, inked, picture.width, picture.height);
        for (int i = 0; i < picture.width * picture.height; ++i) {
            const Pixel p{i % picture.width, i / picture.width};
            const int row = scene.canvas().pictureRow(p.y);
            const Color a = picture.at(p.x, row);
            const Color b = other.at(p.x, row);
            // A sliver may round to no ink or to full ink, so the pixels beside a change of colour count as the edge.
            const bool onEdge =
                findNear(alone, p, 1, [&](Rgba near) { return near != alone.row(p.y)[p.x]; }).has_value();
            if (onEdge && std::max({std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b),
                                    std::abs(a.a - b.a)}) <= levels)
                picture.row(row)[p.x] = pack(b);
        }
    }
    return picture;
}

// This file and its picture are a promise to users. Neither may ever be changed to make the test pass.
TEST_CASE("the format-1 document that uses every feature still opens whole") {
    const ScriptResult result = runScript(contentsOf(SOURCE_DIR "/tests/formats/format-1.rastrum"));
    CHECK(result.diagnostics.empty());
    CHECK(result.scene.size() == 17);
    CHECK(result.scene.at(*result.scene.keyOf("locked")).locked);
    CHECK_FALSE(result.scene.at(*result.scene.keyOf("hidden")).visible);
    const Image promised = imageAt(SOURCE_DIR "/tests/formats/format-1.png");
    CHECK(samePicture(withSmoothEdgesFrom(promised, result.scene, 5), promised));
}

// The same promise.
TEST_CASE("the format-2 document that uses every new feature still opens whole") {
    const ScriptResult result = runScript(contentsOf(SOURCE_DIR "/tests/formats/format-2.rastrum"));
    CHECK(result.diagnostics.empty());
    CHECK(result.scene.size() == 16);
    CHECK(samePicture(render(result.scene), imageAt(SOURCE_DIR "/tests/formats/format-2.png")));
}

TEST_CASE("the format-2 document with text, groups, a mask and gradients still opens whole") {
    const ScriptResult result = runScript(contentsOf(SOURCE_DIR "/tests/formats/format-2-figure.rastrum"));
    CHECK(result.diagnostics.empty());
    CHECK(result.scene.size() == 13);
    CHECK(samePicture(render(result.scene), imageAt(SOURCE_DIR "/tests/formats/format-2-figure.png")));
}

TEST_CASE("a document is in format 2 only if its scene needs that") {
    for (const char* script :
         {"setCap butt\nsetCap round\nsetDash 1 2\nsetDash none\ndrawLine a 0 0 5 5\nsetArrows end",
          "drawRectangle a 0 0 5 5\nshear a 0 0 1 0\nfloodFill f 0 0 8 0", "drawPath a M0 0L1 1\ndelete a",
          "drawPolygon a 0 0 9 0 0 9\nclip a 1 1 5 5 Weiler-Atherton"})
        CHECK_MESSAGE(documentText(sceneOf(script)).starts_with("format 1\n"), script);
    for (const char* script :
         {"drawPath a M0 0L1 1", "drawArc a 0 0 9 9 0 90", "drawRoundedRectangle a 0 0 9 9 2", "floodFill f 0 0 4 1",
          "setJoin bevel\ndrawLine a 0 0 5 5", "setDashOffset 1\ndrawLine a 0 0 5 5"})
        CHECK_MESSAGE(documentText(sceneOf(script)).starts_with("format 2\n"), script);
}

} // namespace
} // namespace rastrum::test
