#include "engine/scene/shape_changes.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

constexpr int fillSide = 70;
constexpr Style fillOnly{black, red, Join::Round, false, 0};

template <class Inside> PixelSet where(Inside&& inside) {
    PixelSet pixels;
    for (int i = 0; i < fillSide * fillSide; ++i) {
        if (inside(centreOf({i % fillSide, i / fillSide}))) pixels.emplace(i % fillSide, i / fillSide);
    }
    return pixels;
}

/// What can be reached from the corner without crossing the ink.
PixelSet outsideOf(const PixelSet& ink) {
    PixelSet reached{{0, 0}};
    for (std::vector<std::pair<int, int>> stack{{0, 0}}; !stack.empty();) {
        const auto [x, y] = stack.back();
        stack.pop_back();
        for (const std::pair<int, int>& next : {std::pair{x - 1, y}, {x + 1, y}, {x, y - 1}, {x, y + 1}}) {
            if (Region{0, 0, fillSide, fillSide}.contains(Pixel{next.first, next.second}) && !ink.contains(next) &&
                reached.insert(next).second)
                stack.push_back(next);
        }
    }
    return reached;
}

Shape randomEllipse(Random& random) {
    const Ellipse upright = ellipseIn(boxOf(random.wholePoints(2, 15, 55)));
    // A turned circle is still upright, and its box would be rounded.
    return random.chance() || isCircle(upright) ? upright
                                                : transformed(upright, rotation({35, 35}, random.real(0, 180)));
}

TEST_CASE("rule 16: a polygon takes the centres inside it, by the textbook's fill and the fast one") {
    Random random(20);
    for (int i = 0; i < 1200; ++i) {
        const int reach = std::array{0, 40, 99'000'000}[random.index(3)];
        std::vector<Point> points = random.wholePoints(random.whole(1, 10), -reach, fillSide + reach);
        const PixelSet expected = where([&](Point p) { return insidePolygon(points, p); });
        REQUIRE(pixelsOf(Polygon{points}, fillSide, fillOnly) == expected);
        std::reverse(points.begin(), points.end());
        std::rotate(points.begin(), points.begin() + 1, points.end());
        REQUIRE(pixelsOf(Polygon{points}, fillSide, {black, Color{255, 0, 0, 99}, Join::Round, false, 0}) == expected);
    }
}

TEST_CASE("rule 16: neighbours meet with no gap or overlap") {
    CHECK(pixelsOf(Rectangle{{1, 1}, {3, 3}}, 8, fillOnly) == PixelSet{{1, 1}, {2, 1}, {1, 2}, {2, 2}});
    Random random(21);
    const Style veil{black, Color{0, 0, 0, 128}, Join::Round, false, 0};
    const std::array<Point, 4> corners = cornersOf(Box{{0, 0}, {fillSide, fillSide}});
    for (int i = 0; i < 100; ++i) {
        const Point hub = random.point(0, fillSide);
        std::vector<Primitive> fan;
        for (std::size_t k = 0; k < 4; ++k)
            fan.push_back({std::to_string(k), Polygon{{hub, corners[k], corners[(k + 1) % 4]}}, veil});
        REQUIRE(render(sceneOf(fillSide, fillSide, fan)) == filledImage(fillSide, fillSide, {127, 127, 127}));
    }
}

TEST_CASE("rule 16: an ellipse at any angle takes the centres inside it") {
    Random random(22);
    for (int i = 0; i < 400; ++i) {
        const auto e = std::get<Ellipse>(randomEllipse(random));
        if (std::abs(cross(e.u, e.v)) < 0.1) continue;
        const PixelSet pixels = pixelsOf(e, fillSide, fillOnly);
        const auto level = [&](Point p) {
            return std::hypot(cross(p - e.centre, e.v), cross(e.u, p - e.centre)) / std::abs(cross(e.u, e.v));
        };
        REQUIRE(std::ranges::includes(pixels, where([&](Point p) { return level(p) < 1 - 1e-6; })));
        REQUIRE(std::ranges::includes(where([&](Point p) { return level(p) < 1 + 1e-6; }), pixels));
    }
}

TEST_CASE("rule 16: no fill shows outside an outline, and no background between them") {
    Random random(23);
    for (int i = 0; i < 1500; ++i) {
        const Shape shape = i % 2 == 0 ? randomEllipse(random)
                                       : Polygon{random.points(3, 6, 63), static_cast<LineAlgorithm>(i / 2 % 2)};
        const double width = i % 5 == 0 ? random.real(1, 5) : 1;
        const PixelSet outside = outsideOf(pixelsOf(shape, fillSide, {black, std::nullopt, Join::Round, false, width}));
        CAPTURE(i);
        REQUIRE(pixelsOf(shape, fillSide, {black, red, Join::Round, false, width}) == where([&](Point p) {
                    return !outside.contains({nearestWhole(p.x), nearestWhole(p.y)});
                }));
    }
}

TEST_CASE("an outlined sliver or a spike of no width stays in one piece") {
    CHECK(piecesOf(pixelsOf(Polygon{{{2, 2}, {66, 30}, {66, 31}}}, fillSide, {red, red})) == 1);
    const PixelSet spiked = pixelsOf(Polygon{{{5, 40}, {20, 40}, {60, 3}, {20, 40}, {30, 60}}}, fillSide, {red, red});
    CHECK(piecesOf(spiked) == 1);
    CHECK(spiked.contains({60, 3}));
}

/// Upright walls with gaps, which make corridors that join, fork and touch at corners.
Scene corridors(Random& random, int side) {
    std::vector<Primitive> walls;
    for (int x = 0; x < side; x += random.whole(1, 6)) {
        for (int y = 0, end = 0; y < side; y = end + random.whole(1, 3)) {
            end = y + random.whole(0, side);
            walls.push_back(
                {std::to_string(walls.size()), Line{centreOf({x, y}), centreOf({x + random.whole(0, 1), end})}});
        }
    }
    return sceneOf(side, side, walls);
}

TEST_CASE("rule 18: a flood fill recolours what a plain search reaches") {
    Random random(24);
    for (int i = 0; i < 600; ++i) {
        Scene scene = i < 300 ? random.scene(fillSide + i % 70, 6, false) : corridors(random, fillSide + i % 140);
        Image expected = render(scene);
        const Pixel seed = random.pixel(0, fillSide - 1);
        const bool eight = random.chance();
        const Color ink = random.color();
        const Pixel start{seed.x, scene.canvas().pictureRow(seed.y)};
        const Color old = expected.at(start.x, start.y);
        const auto tolerance = static_cast<std::uint8_t>(i % 3 == 0 ? random.whole(1, 255) : 0);
        const auto differs = [&](Color c) {
            return std::max({std::abs(c.r - old.r), std::abs(c.g - old.g), std::abs(c.b - old.b),
                             std::abs(c.a - old.a)}) > tolerance;
        };
        std::vector<bool> seen(expected.pixels.size());
        for (std::vector<Pixel> stack{start}; !stack.empty();) {
            const Pixel p = stack.back();
            stack.pop_back();
            const int index = p.y * expected.width + p.x;
            if (!expected.region().contains(p) || seen[static_cast<std::size_t>(index)] ||
                differs(expected.at(p.x, p.y)))
                continue;
            seen[static_cast<std::size_t>(index)] = true;
            expected.row(p.y)[p.x] = pack(over(ink, expected.at(p.x, p.y)));
            for (int k = 0; k < 9; ++k) {
                if (eight || k % 2 == 1) stack.push_back({p.x + k % 3 - 1, p.y + k / 3 - 1});
            }
        }
        REQUIRE(scene.add(
            {"flood", FloodFill{centreOf(seed), eight ? Connectivity::Eight : Connectivity::Four, tolerance}, {ink}}));
        REQUIRE(samePicture(render(scene), expected));
    }
}

TEST_CASE("rule 18: it follows its border, and only the 8-connected one leaks diagonally") {
    const std::string circle = "resetCanvas 60 60\ndrawCircle c 20 20 12\nsetColor 255 0 0\n";
    CHECK(render(sceneOf(circle + "floodFill f 20 20")).at(38, 20) == white);
    CHECK(render(sceneOf(circle + "floodFill f 20 20\ntranslate c 10 0")).at(38, 20) == red);
    CHECK(render(sceneOf(circle + "floodFill f 20 20 8")).at(59, 59) == red);
}

TEST_CASE("rule 18: a long winding corridor needs no deep stack") {
    std::vector<Primitive> walls;
    for (int x = 1; x < 1500; x += 2)
        walls.push_back({std::to_string(x), Line{centreOf({x, x / 2 % 2}), centreOf({x, 1498 + x / 2 % 2})}});
    walls.push_back({"flood", FloodFill{}, {red}});
    CHECK(render(sceneOf(1501, 1500, walls)).at(1500, 700) == red);
}

} // namespace
} // namespace rastrum::test
