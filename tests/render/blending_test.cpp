#include "engine/image/encode.hpp"
#include "engine/raster/coverage.hpp"
#include "engine/render/kernels/rows.hpp"
#include "engine/render/kernels/wide_line.hpp"
#include "engine/scene/shape_changes.hpp"
#include "tests/support/drawing.hpp"

#include <hwy/targets.h>

namespace rastrum::test {
namespace {

TEST_CASE("rule 6: source-over, rounded") {
    Random random(45);
    for (int i = 0; i < 100'000; ++i) {
        const Color top = random.color();
        const Color bottom = random.color();
        if (top.a == 0) continue;
        const double behind = bottom.a * (1 - top.a / 255.0);
        REQUIRE(std::abs(over(top, bottom).a - (top.a + behind)) <= 0.5001);
        REQUIRE(std::abs(over(top, bottom).g - (top.g * top.a + bottom.g * behind) / (top.a + behind)) <= 0.5001);
    }
}

TEST_CASE("rule 5: the row kernels equal the one-pixel functions on every instruction set") {
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        Random random(46);
        for (int i = 0; i < 3000; ++i) {
            const int count = random.whole(1, 70);
            Image flat = random.image(count + random.whole(0, 20), 1);
            for (Rgba& pixel : flat.pixels) pixel |= i % 2 == 0 ? pack(black) : 0;
            Image covered = flat;
            Image expectedFlat = flat;
            Image expectedCovered = flat;
            const Color ink = random.color();
            std::vector<std::int32_t> steps(static_cast<std::size_t>(count + coveragePadding + 1));
            for (int x = 0, before = 0; x < count; ++x) {
                const int coverage = random.whole(-fullCoverage, 2 * fullCoverage);
                steps[static_cast<std::size_t>(x)] = coverage - std::exchange(before, coverage);
                const Color thinned{ink.r, ink.g, ink.b,
                                    multiplyAlpha(ink.a, static_cast<unsigned>(coverageToAlpha(coverage)))};
                expectedFlat.row(0)[x] = pack(over(ink, flat.at(x, 0)));
                expectedCovered.row(0)[x] = pack(over(thinned, flat.at(x, 0)));
            }
            blendSpan({flat.row(0), flat.width}, {0, 0, count}, ink);
            blendSpanByCoverage({covered.row(0), covered.width}, {0, 0, count}, steps.data(), ink);
            REQUIRE(flat == expectedFlat);
            REQUIRE(covered == expectedCovered);
            REQUIRE(std::ranges::count(steps, 0) == std::ssize(steps));
        }
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST_CASE("rule 5: the kernels for wide and smooth lines equal the plain spans and shares") {
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        Random random(48);
        for (int i = 0; i < 400; ++i) {
            const std::vector<Point> ends =
                i % 2 == 0 ? random.wholePoints(2, -40, 140) : random.points(2, -9000, 9000);
            const Segment line{ends[0], i % 2 == 0 ? ends[1] : Point{100, 100} - ends[0]};
            const double radius = random.whole(1, 20) / 2.0;
            const Region region = regionOf(random.pixel(0, 99), random.pixel(0, 99));
            Image actual = filledImage(100, 100, white);
            Image expected = actual;
            const Surface surface = surfaceOf(actual, {100, 100});

            const Capsule capsule(line.from, line.to, radius);
            storeCapsule(surface, capsule, region, blue);
            convexSpans(capsule, region, [&](const Span& s) {
                std::fill(expected.row(s.y) + s.left, expected.row(s.y) + s.right, pack(blue));
            });
            REQUIRE(samePicture(actual, expected));

            if (line.from.y == line.to.y) continue;
            const Strip strip(line, radius);
            const Color ink = random.color();
            blendStrip(surface, strip, region, ink);
            for (int y = region.top; y < region.bottom; ++y) {
                for (int x = strip.spanAt(y, region).left; x < strip.spanAt(y, region).right; ++x) {
                    expected.row(y)[x] = pack(
                        over({ink.r, ink.g, ink.b, multiplyAlpha(ink.a, strip.alphaAt({x, y}))}, expected.at(x, y)));
                }
            }
            REQUIRE(samePicture(actual, expected));
        }
    }
    hwy::SetSupportedTargetsForTest(0);
}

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
