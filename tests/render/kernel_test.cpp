// Each tuned kernel against the plain code that it stands in for.

#include "engine/geometry/bezier.hpp"
#include "engine/geometry/cubic_points.hpp"
#include "engine/raster/bresenham.hpp"
#include "engine/raster/dda.hpp"
#include "engine/raster/scanline_fill.hpp"
#include "engine/render/kernels/area.hpp"
#include "engine/render/kernels/curve.hpp"
#include "engine/render/kernels/polygon.hpp"
#include "engine/render/kernels/rows.hpp"
#include "engine/render/kernels/short_lines.hpp"
#include "engine/render/kernels/smooth_line.hpp"
#include "engine/render/kernels/wide_line.hpp"
#include "engine/scene/reach_scan.hpp"
#include "tests/render/area_coverage.hpp"
#include "tests/render/instruction_sets.hpp"
#include "tests/render/twins.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("rule 5: blending a span equals blending its pixels") {
    onEveryInstructionSet([] {
        Random random(46);
        for (int i = 0; i < 3000; ++i) {
            const int count = random.whole(1, 70);
            Image flat = random.image(count + random.whole(0, 20), 1);
            for (Rgba& pixel : flat.pixels) pixel |= i % 2 == 0 ? pack(black) : 0;
            Image expected = flat;
            const Color ink = random.color();
            for (int x = 0; x < count; ++x) expected.row(0)[x] = pack(over(ink, flat.at(x, 0)));
            blendSpan({flat.row(0), flat.width}, {0, 0, count}, ink);
            REQUIRE(flat == expected);
        }
    });
}

TEST_CASE("rule 5: blending over see-through pixels is exact for every pair of alphas") {
    onEveryInstructionSet([] {
        Random random(47);
        for (int i = 0; i < 2048; ++i) {
            Image row = random.image(256, 1);
            for (Rgba x = 0; x < 256; ++x) row.pixels[x] = (i < 256 ? 0xFF'FFFF : row.pixels[x] & 0xFF'FFFF) | x << 24;
            Color ink = i < 256 ? Color{255, 254, 0} : random.color();
            ink.a = static_cast<std::uint8_t>(i);
            Image expected = row;
            for (Rgba& pixel : expected.pixels) pixel = pack(over(ink, unpack(pixel)));
            blendSpan({row.row(0), row.width}, {0, 0, row.width}, ink);
            REQUIRE(row == expected);
        }
    });
}

TEST_CASE("rule 5: the kernels for wide and smooth lines equal the plain spans and shares") {
    onEveryInstructionSet([] {
        Random random(48);
        for (int i = 0; i < 400; ++i) {
            const std::vector<Point> ends =
                i % 2 == 0 ? random.wholePoints(2, -40, 140) : random.points(2, -9000, 9000);
            const Segment line{ends[0], i % 2 == 0 ? ends[1] : Point{100, 100} - ends[0]};
            const double radius = random.whole(1, 20) / 2.0;
            const Canvas canvas = randomCanvas(random);
            const Twins twins(canvas);
            const Region region = i % 3 == 0 ? canvas.region() : regionOf(random.pixel(0, 149), random.pixel(0, 149));

            const Capsule capsule(line.from, line.to, radius);
            storeCapsule(twins.tuned, capsule, region, blue);
            convexSpans(capsule, region, [&](const Span& span) {
                for (int x = span.left; x < span.right; ++x) twins.plot({x, span.y}, blue);
            });
            REQUIRE(twins.same());

            if (line.from.y == line.to.y) continue;
            const Strip strip(line, radius);
            const Color ink = random.color();
            blendStrip(twins.tuned, strip, region, ink);
            for (int y = region.top; y < region.bottom; ++y) {
                for (int x = strip.spanAt(y, region).left; x < strip.spanAt(y, region).right; ++x)
                    twins.plot({x, y}, {ink.r, ink.g, ink.b, multiplyAlpha(ink.a, strip.alphaAt({x, y}))});
            }
            REQUIRE(twins.same());
        }
    });
}

TEST_CASE("rule 5: the area kernel equals the plain coverage") {
    onEveryInstructionSet([] {
        Random random(49);
        AreaCells cells;
        for (int i = 0; i < 600; ++i) {
            const Canvas canvas = randomCanvas(random);
            const Twins twins(canvas);
            const Region region = i % 3 == 0 ? canvas.region() : regionOf(random.pixel(0, 149), random.pixel(0, 149));
            const int corners = random.whole(3, mostCornersForAreas);
            const std::vector<Point> points = i % 7 == 0   ? random.points(corners, -1e8, 1e8)
                                              : i % 2 == 0 ? random.wholePoints(corners, -30, 190)
                                                           : random.points(corners, -30, 190);
            const Color ink = random.chance(0.7) ? random.opaqueColor() : random.color();
            const std::vector<Boundary> boundaries = polygonBoundaries(points, region);
            blendArea(twins.tuned, boundaries, region, ink, cells);
            int y = region.top;
            for (const std::vector<int>& row : areaCoverage(boundaries, region)) {
                for (int x = region.left; x < region.right; ++x) {
                    const auto alpha = static_cast<unsigned>(row[static_cast<std::size_t>(x - region.left)]);
                    twins.plot({x, y}, {ink.r, ink.g, ink.b, multiplyAlpha(ink.a, alpha)});
                }
                ++y;
            }
            CAPTURE(i);
            REQUIRE(twins.same());
        }
        CHECK(std::ranges::count(cells.steps, 0) == std::ssize(cells.steps));
        CHECK(std::ranges::count(cells.touched, 0U) == std::ssize(cells.touched));
    });
}

TEST_CASE("rule 5: the polygon kernel equals the scanline fill down the tallest canvas") {
    Random random(57);
    std::vector<BitWord> mask;
    for (int i = 0; i < 60; ++i) {
        const Canvas canvas{24, limits::canvasSide};
        const Twins twins(canvas);
        std::vector<Pixel> vertices(4);
        for (std::size_t k = 0; k < vertices.size(); ++k)
            vertices[k] = {random.whole(-5, 28), k % 2 == 0 ? random.whole(-9000, 0) : random.whole(16'000, 27'000)};
        storePolygon(twins.tuned, vertices, canvas.region(), red, mask);
        scanlineFill(vertices, canvas.region(), [&](const ScanlineStep& step) {
            for (const Span& span : step.spans) fillRow(twins.plain.at(span.left, span.y), span.right - span.left, red);
        });
        REQUIRE(twins.same());
    }
}

TEST_CASE("rule 5: short lines stored together equal both algorithms, for every direction and length") {
    onEveryInstructionSet([] {
        Random random(50);
        constexpr int longest = ShortLines::longest;
        for (int dy = -longest; dy <= longest; ++dy) {
            const Canvas canvas{2 * longest + 1, 2 * longest + 1, white,
                                dy % 2 == 0 ? Origin::TopLeft : Origin::BottomLeft};
            for (int firstDx = -longest; firstDx < -longest + 8; ++firstDx) {
                const Twins twins(canvas);
                ShortLines lines;
                for (int dx = firstDx; dx <= longest; dx += 8) {
                    const Pixel a{longest, longest};
                    const Pixel b{a.x + dx, a.y + dy};
                    const Color first = random.opaqueColor();
                    const Color second = random.opaqueColor();
                    addShortLine(twins.tuned, lines, a, b, LineAlgorithm::Dda, pack(first));
                    addShortLine(twins.tuned, lines, a, b, LineAlgorithm::Bresenham, pack(second));
                    dda(a, b, canvas.region(), [&](const DdaStep& step) { twins.plot(step.pixel, first); });
                    bresenham(a, b, canvas.region(),
                              [&](const BresenhamStep& step) { twins.plot(step.pixel, second); });
                }
                storeShortLines(twins.tuned, lines);
                REQUIRE(twins.same());
            }
        }
    });
}

TEST_CASE("rule 5: the curve kernel stores the pixels of the chain") {
    onEveryInstructionSet([] {
        Random random(51);
        for (int i = 0; i < 300; ++i) {
            const Canvas canvas = randomCanvas(random);
            const Twins twins(canvas);
            const Region band{0, random.whole(0, 70), canvas.width, random.whole(71, 150)};
            Curve curve{random.points(random.whole(2, 40), 0, 149),
                        i % 2 == 0 ? CurveKind::Bezier : CurveKind::CubicSpline};
            for (Point& p : curve.points) p.y = (p.y - 75) * (i % 3 == 0 ? 500 : 1) + 75;
            if (i % 5 == 0) curve.points.back().y = random.whole(0, 149) + 65'536.0 * random.whole(-1000, 1000);
            curveChain(curve, band,
                       [&](std::span<const PixelRun> runs) { storeRuns(twins.tuned, runs, band, pack(red)); });
            plotChain(curve, band, [&](Pixel p) { twins.plot(p, red); });
            REQUIRE(twins.same());
        }
    });
}

TEST_CASE("rule 5: runs that follow on are those of their segments, and touch") {
    Random random(52);
    const Box visible{{0, 0}, {900, 900}};
    std::size_t followed = 0;
    for (int i = 0; i < 2000; ++i) {
        const std::vector<Point> path = flattened(Curve{random.points(4, -100, 1000)}, {0.24, visible});
        const std::size_t at = 1 + random.index(path.size() - 1);
        std::vector<PixelRun> runs(path.size(), runAlong(path[at - 1], path[at]));
        if (runs[0].count == 0) continue;
        const std::size_t count = followOn(path[at], std::span(path).subspan(at + 1), visible, runs.data());
        for (std::size_t k = 1; k <= count; ++k) {
            REQUIRE(runs[k] == runAlong(path[at + k - 1], path[at + k]));
            const Pixel before = runs[k - 1].pixel(runs[k - 1].count - 1);
            REQUIRE(std::max(std::abs(before.x - runs[k].pixel(0).x), std::abs(before.y - runs[k].pixel(0).y)) == 1);
        }
        followed += count;
    }
    CHECK(followed > 2000);
}

TEST_CASE("rule 5: a cubic's points in vectors are de Casteljau's, to the bit") {
    onEveryInstructionSet([] {
        Random random(53);
        for (int count = 1; count <= 32; ++count) {
            const std::array control{random.point(-1e8, 1e8), random.point(0, 9), random.point(0, 900),
                                     random.point(0, 900)};
            const double step = 1.0 / (count + 1);
            std::array<Point, 32> points;
            cubicPoints(control, step, count, points.data());
            for (int i = 0; i < count; ++i)
                REQUIRE(points[static_cast<std::size_t>(i)] == bezierPoint(control, (i + 1) * step));
        }
    });
}

TEST_CASE("rule 5: the scan of reaches finds those that touch the region") {
    onEveryInstructionSet([] {
        Random random(54);
        const Scene scene = random.scene(300, 4096 + 64 + 11, true);
        for (int i = 0; i < 20; ++i) {
            const Region region = regionOf(random.pixel(0, 299), random.pixel(0, 299));
            std::vector<std::size_t> expected;
            for (std::size_t place = 0; place < scene.reaches().size(); ++place) {
                if (!intersect(scene.reaches()[place].unpacked(), region).empty()) expected.push_back(place);
            }
            std::vector<std::size_t> found;
            forEachPlaceTouching(scene.reaches(), region, [&](std::size_t place) { found.push_back(place); });
            REQUIRE(found == expected);
        }
    });
}

} // namespace
} // namespace rastrum::test
