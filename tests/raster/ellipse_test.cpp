#include "engine/raster/ellipse_outline.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

PixelSet outlineIn(const Region& box, const Region& region) {
    PixelSet pixels;
    ellipseOutline(box, region, [&](Pixel p) { pixels.emplace(p.x, p.y); });
    return pixels;
}

/// Whether the true curve passes within 1 px: it does if a disc of that radius has points both inside and outside it,
/// or holds a tip or a part of the long axis of one too thin for that to show.
bool nearCurve(Point p, double rx, double ry) {
    const long double x = std::abs(p.x);
    const long double y = std::abs(p.y);
    if ((rx <= 1 && x <= 1 && y <= ry) || (ry <= 1 && y <= 1 && x <= rx)) return true;
    bool inside = false;
    bool outside = false;
    for (int degrees = 0; degrees <= 90; degrees += 5) {
        const Point reach = rotation({}, degrees)({1, 0});
        const auto level = [&](int sign) {
            return std::pow(std::max(0.0L, x + sign * reach.x) / rx, 2) +
                   std::pow(std::max(0.0L, y + sign * reach.y) / ry, 2);
        };
        inside = inside || level(-1) <= 1;
        outside = outside || level(1) >= 1;
    }
    return inside && outside;
}

void checkBox(int width, int height) {
    INFO("box ", width, " by ", height);
    const Region box{0, 0, width + 1, height + 1};
    const PixelSet pixels = outlineIn(box, box);
    Region bounds;
    for (const auto& [x, y] : pixels) {
        bounds = unite(bounds, regionOf({x, y}, {x, y}));
        REQUIRE((pixels.contains({width - x, y}) && pixels.contains({x, height - y})));
        REQUIRE((width != height || pixels.contains({y, x})));
        REQUIRE(nearCurve({x - width / 2.0, y - height / 2.0}, width / 2.0, height / 2.0));
    }
    REQUIRE(bounds == box);
    // The renderer's fast walk, whole or cut off by the canvas.
    PixelSet onCanvas = pixels;
    std::erase_if(onCanvas, [](const auto& p) { return p.first >= 66 || p.second >= 66; });
    REQUIRE(pixelsOf(ellipseIn(boxOf(box)), 66) == onCanvas);
    REQUIRE(piecesOf(pixels) == 1);
}

/// The textbook's loops with their decisions evaluated afresh, in one quadrant.
PixelSet textbookQuadrant(int rx, int ry) {
    const auto f = [&](double x, double y) {
        return 1.0 * ry * ry * x * x + 1.0 * rx * rx * y * y - 1.0 * rx * rx * ry * ry;
    };
    int x = 0;
    int y = ry;
    PixelSet pixels{{x, y}};
    for (; rx == ry && x < y; pixels.insert({{x, y}, {y, x}, {rx, 0}})) y -= f(++x, y - 0.5) < 0 ? 0 : 1;
    if (rx == ry) return pixels;
    for (; ry * ry * x < rx * rx * y; pixels.emplace(x, y)) y -= f(++x, y - 0.5) < 0 ? 0 : 1;
    for (; y > 0; pixels.emplace(x, y)) x += f(x + 0.5, --y) > 0 ? 0 : 1;
    while (x < rx) pixels.emplace(++x, 0);
    return pixels;
}

TEST_CASE("rule 10: radii 8 and 6") {
    CHECK(pixelsOf(Ellipse{{}, {8, 0}, {0, 6}}, 10) ==
          PixelSet{{0, 6}, {1, 6}, {2, 6}, {3, 6}, {4, 5}, {5, 5}, {6, 4}, {7, 3}, {8, 2}, {8, 1}, {8, 0}});
}

TEST_CASE("rule 10: whole radii give the textbook's pixels") {
    for (int rx = 1; rx <= 45; ++rx) {
        for (int ry = 1; ry <= 45; ++ry) {
            INFO(rx, " by ", ry);
            REQUIRE(pixelsOf(ellipseIn(boxOf(centreOf({-rx, -ry}), centreOf({rx, ry}))), 48) ==
                    textbookQuadrant(rx, ry));
        }
    }
}

TEST_CASE("rule 11: every box up to 64 by 64") {
    for (int width = 0; width <= 64; ++width) {
        for (int height = 0; height <= 64; ++height) checkBox(width, height);
    }
}

TEST_CASE("rule 11: very flat and very large boxes") {
    for (int thin = 0; thin <= 7; ++thin) {
        for (const int wide : {301, 2500}) {
            checkBox(wide, thin);
            checkBox(thin, wide);
        }
    }
    checkBox(3001, 3001);
    checkBox(33'001, 1200);
}

TEST_CASE("rule 4: jumping to a window equals walking there") {
    Random random(8);
    for (int i = 0; i < 120; ++i) {
        const int width = random.whole(0, 1 << random.whole(1, 13));
        const int height = i % 3 == 0 ? width : random.whole(0, 1 << random.whole(1, 13));
        INFO("box ", width, " by ", height);
        const Region box{0, 0, width + 1, height + 1};
        // The textbook test above vouches for the walk; here it runs with nothing to skip.
        const PixelSet whole = outlineIn(box, box);
        const std::vector list(whole.begin(), whole.end());
        for (int k = 0; k < 40; ++k) {
            const auto [x, y] = list[random.index(list.size())];
            const Region window{x - random.whole(0, 9), y - random.whole(0, 9), x + random.whole(1, 9),
                                y + random.whole(1, 9)};
            PixelSet expected(whole.lower_bound({window.left, 0}), whole.lower_bound({window.right, 0}));
            std::erase_if(expected, [&](const auto& p) { return p.second < window.top || p.second >= window.bottom; });
            REQUIRE(outlineIn(box, window) == expected);
        }
    }
}

TEST_CASE("rules 4 and 11: an ellipse of tens of millions of pixels crosses the canvas in one piece, near its curve") {
    Random random(9);
    for (int i = 0; i < 300; ++i) {
        const double rx = random.whole(1'000'000, 45'000'000);
        const double ry = i % 3 == 0   ? rx
                          : i % 3 == 1 ? random.whole(1'000'000, 45'000'000)
                                       : random.whole(5000, 100'000);
        const Point direction = rotation({}, random.real(0, 360))({1, 0});
        const Point centre = centreOf(nearestPixel({20 - rx * direction.x, 20 - ry * direction.y}));
        const PixelSet pixels = pixelsOf(Ellipse{centre, {rx, 0}, {0, ry}}, 40);
        REQUIRE(pixels.size() >= 35);
        REQUIRE(piecesOf(pixels) == 1);
        for (const auto& [x, y] : pixels) REQUIRE(nearCurve(centreOf({x, y}) - centre, rx, ry));
    }
}

} // namespace
} // namespace rastrum::test
