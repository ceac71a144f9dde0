#include "engine/grading/grading.hpp"
#include "engine/support/progress.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

#include <future>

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

TEST_CASE("a copy of a scene is drawn on another thread while the original changes") {
    Random random(55);
    Scene scene = random.scene(64, 50, false);
    for (int i = 0; i < 20; ++i) {
        const Image expected = render(scene, {1});
        std::future<Image> drawing =
            std::async(std::launch::async, [copy = scene]() mutable { return render(std::exchange(copy, {}), {1}); });
        for (const Key key : scene.keys()) {
            Primitive primitive = scene.at(key);
            primitive.style = random.style();
            REQUIRE(scene.apply(SetPrimitive{key, primitive}));
        }
        CHECK(samePicture(drawing.get(), expected));
    }
}

TEST_CASE("cancelling stops every band") {
    const Scene scene = Random(56).scene(257, 1500, false);
    Progress progress;
    progress.cancelled = true;
    const Watched watched(&progress);
    Image image = filledImage(257, 257, red);
    CHECK_THROWS_AS(renderInto(image, scene, {4}), Cancelled);
    for (const Rgba pixel : image.pixels) REQUIRE((pixel == pack(red) || pixel == pack(scene.canvas().background)));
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
