#include "engine/image/encode.hpp"
#include "engine/scene/shape_changes.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("a picture is placed, enlarged and turned by nearest sampling, upright under either origin") {
    Image source = Random(47).image(5, 3);
    for (Rgba& pixel : source.pixels) pixel |= pack(black);
    const Picture picture{*decodePicture(*encodeImage(source, ImageFormat::Png)), translation({4, 6})};
    CHECK(cropped(drawn(picture, {}, 20, 20), {4, 6, 9, 9}) == source);
    CHECK(cropped(drawn(transformed(picture, scaling({4, 6}, 3, 3)), {}, 20, 20), {3, 5, 18, 14}) ==
          enlarged(source, 3));
    CHECK(drawn(transformed(picture, rotation({4, 6}, 90)), {}, 20, 20).at(2, 10) == source.at(4, 2));
    CHECK(pixelsOf(transformed(picture, scaling({4, 6}, 0, 1)), 20).empty());

    Scene scene = sceneOf(20, 20, {{"p", picture}});
    REQUIRE(scene.apply(SetCanvas{{20, 20, white, Origin::BottomLeft}}));
    CHECK(cropped(render(scene), {4, 11, 9, 14}) == source);
}

} // namespace
} // namespace rastrum::test
