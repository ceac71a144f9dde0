#include "engine/analysis/grading.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("rule 5: every number of threads gives the same bytes") {
    Random random(44);
    for (int i = 0; i < 2; ++i) {
        // Large enough for the renderer to use threads at all.
        Scene scene = random.scene(257, 1500, false);
        REQUIRE(scene.add({"flood", FloodFill{{100, 100}}, {red}}));
        const Image expected = render(scene, {1});
        for (const int threads : {2, 3, 4, 7, 64}) CHECK(samePicture(render(scene, {threads}), expected));
    }
}

TEST_CASE("folders checked side by side get their own verdicts") {
    const Scratch scratch;
    const std::string script = "resetCanvas 60 60\ndrawPolygon p 5 5 40 9 20 25\nsaveCanvas one";
    std::vector<Path> folders;
    for (int i = 0; i < 16; ++i) {
        const Scene scene = runScript(script, {Dialect::Auto, i % 2 == 0 ? Origin::TopLeft : Origin::BottomLeft}).scene;
        folders.push_back(folderOf(scratch.writePng(std::to_string(i) + "/one.png", render(scene))));
    }
    const Grades grades = grade(script, folders, {{}, defaultTolerance, 4});
    for (std::size_t i = 0; i < folders.size(); ++i)
        CHECK(causeList(grades.submissions[i].results.at(0)) == (i % 2 == 0 ? "" : "flipped"));
}

} // namespace
} // namespace rastrum::test
