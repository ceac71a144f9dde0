#include "engine/image/reduce.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("a thin line that stands alone keeps its colour at any reduction, dark on light or light on dark") {
    for (const int side : {540, 300, 171, 40}) {
        for (const bool dark : {false, true}) {
            const Image small =
                reduced(render(sceneOf(std::string(dark ? "setBackground 0 0 0\nsetColor 255 255 255\n" : "") +
                                       "drawLine a 0 100 599 100\ndrawLine b 0 250 599 480")),
                        side, side);
            for (int x = 1; x < side - 1; ++x) {
                std::array<int, 2> strongest{};
                for (int y = 0; y < side; ++y) {
                    int& line = strongest[y < side / 3 ? 0 : 1];
                    line = std::max(line, dark ? small.at(x, y).r : 255 - small.at(x, y).r);
                }
                REQUIRE(strongest[0] == 255);
                REQUIRE(strongest[1] >= 100);
            }
        }
    }
}

TEST_CASE("a dense drawing keeps its tone") {
    Random random(5);
    std::vector<Primitive> lines;
    lines.reserve(500);
    for (int i = 0; i < 500; ++i)
        lines.push_back({std::to_string(i), Line{random.point(-100, 700), random.point(-100, 700)}});
    const auto tone = [](const Image& image) {
        double sum = 0;
        for (const Rgba pixel : image.pixels) sum += unpack(pixel).r;
        return sum / static_cast<double>(image.pixels.size());
    };
    const Image large = render(sceneOf(600, 600, lines));
    REQUIRE(tone(large) > 150);
    CHECK(std::abs(tone(reduced(large, 56, 56)) - tone(large)) < 20);
}

TEST_CASE("a thumbnail is shrunk by a whole factor") {
    const Image small = thumbnail(render(sceneOf("resetCanvas 600 300\ndrawLine a 0 100 599 100")), 80, 80, white);
    CHECK((small.width == 75 && small.height == 38 && inkOf(small).size() == 75));
}

TEST_CASE("reducing a changed region again gives what reducing all of it would") {
    Random random(6);
    for (int i = 0; i < 50; ++i) {
        Image image = random.image(90, 70);
        Image small = reduced(image, random.whole(1, 90), random.whole(1, 70));
        const Region changed = regionOf(random.pixel(0, 69), random.pixel(0, 69));
        copyRegion(filledImage(90, 70, random.color()), image, changed);
        reduceAgain(image, changed, small);
        CHECK(small == reduced(image, small.width, small.height));
    }
}

} // namespace

} // namespace rastrum::test
