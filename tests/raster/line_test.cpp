#include "engine/raster/bresenham.hpp"
#include "engine/raster/dda.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

constexpr int lineSide = 48;
constexpr std::array algorithms{LineAlgorithm::Dda, LineAlgorithm::Bresenham};

/// Tries every pixel of the canvas against the rule, in exact arithmetic.
PixelSet oracle(Pixel a, Pixel b, LineAlgorithm algorithm) {
    const bool steep = std::abs(b.y - a.y) > std::abs(b.x - a.x);
    if (steep) {
        a = {a.y, a.x};
        b = {b.y, b.x};
    }
    if (a.x > b.x) std::swap(a, b);
    const std::int64_t run = std::max(1, b.x - a.x);
    PixelSet pixels;
    for (int along = std::max(0, a.x); along <= std::min(lineSide - 1, b.x); ++along) {
        for (int across = 0; across < lineSide; ++across) {
            const std::int64_t twiceAbove = 2 * ((across - a.y) * run - std::int64_t{b.y - a.y} * (along - a.x));
            const bool tieGoesUp = algorithm == LineAlgorithm::Dda || b.y < a.y;
            if (std::abs(twiceAbove) < run || twiceAbove == (tieGoesUp ? run : -run))
                pixels.insert(steep ? std::pair{across, along} : std::pair{along, across});
        }
    }
    return pixels;
}

void checkLine(Pixel a, Pixel b) {
    INFO(a.x, ",", a.y, " to ", b.x, ",", b.y);
    for (const LineAlgorithm algorithm : algorithms) {
        const PixelSet expected = oracle(a, b, algorithm);
        PixelSet textbook;
        const auto keep = [&](const auto& step) { textbook.emplace(step.pixel.x, step.pixel.y); };
        if (algorithm == LineAlgorithm::Dda) dda(a, b, {0, 0, lineSide, lineSide}, keep);
        else bresenham(a, b, {0, 0, lineSide, lineSide}, keep);
        REQUIRE(textbook == expected);
        REQUIRE(pixelsOf(Line{centreOf(a), centreOf(b), algorithm}, lineSide) == expected);
        REQUIRE(pixelsOf(Line{centreOf(b), centreOf(a), algorithm}, lineSide) == expected);
    }
}

TEST_CASE("rules 7 and 8: every short line, by the textbook loops and the fast one") {
    for (int x = -20; x <= 20; ++x) {
        for (int y = -20; y <= 20; ++y) checkLine({24, 24}, {24 + x, 24 + y});
    }
}

TEST_CASE("rules 4, 7 and 8: lines with ends off the canvas, up to a hundred million pixels") {
    Random random(6);
    for (const int reach : {60, 1000, 16'000, 30'000, 99'999'900}) {
        for (int i = 0; i < 400; ++i) {
            const Pixel far = random.pixel(-reach, reach);
            const Pixel through = random.pixel(0, 2 * lineSide);
            checkLine(far, {through.x - far.x, through.y - far.y});
        }
        checkLine({-reach, -reach / 2}, {reach, reach / 2});
        checkLine({-reach, 7}, {reach, 8});
    }
}

TEST_CASE("rule 8: the tie in (0,0)-(8,3)") {
    CHECK(pixelsOf(Line{{0, 0}, {8, 3}, LineAlgorithm::Dda}, 10).contains({4, 2}));
    CHECK(pixelsOf(Line{{0, 0}, {8, 3}, LineAlgorithm::Bresenham}, 10).contains({4, 1}));
}

TEST_CASE("rule 9: an outline is the union of its edges") {
    Random random(7);
    for (int i = 0; i < 1000; ++i) {
        const LineAlgorithm algorithm = algorithms[random.index(2)];
        const std::vector<Point> points = random.points(random.whole(1, 8), -20, lineSide + 20);
        PixelSet edges = oracle(nearestPixel(points[0]), nearestPixel(points[0]), algorithm);
        for (std::size_t k = 1; k < points.size(); ++k)
            edges.merge(oracle(nearestPixel(points[k - 1]), nearestPixel(points[k]), algorithm));
        REQUIRE(pixelsOf(Polyline{points, algorithm}, lineSide) == edges);
        edges.merge(oracle(nearestPixel(points.back()), nearestPixel(points[0]), algorithm));
        REQUIRE(pixelsOf(Polygon{points, algorithm}, lineSide) == edges);
        REQUIRE(pixelsOf(Polygon{points, algorithm}, lineSide, {{0, 0, 0, 100}}) == edges);
    }
}

} // namespace
} // namespace rastrum::test
