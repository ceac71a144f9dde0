#include "tests/support/drawing.hpp"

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

} // namespace
} // namespace rastrum::test
