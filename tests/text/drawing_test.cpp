#include "engine/render/painter.hpp"
#include "engine/scene/picking.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/script/script.hpp"
#include "engine/support/text.hpp"
#include "engine/text/dropout_fill.hpp"
#include "engine/text/typesetting.hpp"
#include "tests/render/instruction_sets.hpp"
#include "tests/support/drawing.hpp"

#include <fmt/core.h>

namespace rastrum::test {
namespace {

Image pictureOf(const std::string& commands) { return render(sceneOf("resetCanvas 200 120\n" + commands)); }

Region inkRegion(const Image& image) {
    Region region;
    for (const auto& [x, y] : inkOf(image)) region = unite(region, regionOf({x, y}, {x, y}));
    return region;
}

TextShape textIn(const SharedFont& font, const std::string& words, double size, Point at) {
    return {typeset(words, {"", size}, font)->lettering, uprightPlacement(at, false)};
}

/// The share of a pixel that lies in the polygons, by the winding numbers of 16 by 16 samples.
double sampledShare(const std::vector<std::vector<Point>>& polygons, Pixel pixel) {
    int inside = 0;
    for (int i = 0; i < 256; ++i) {
        const Point p = centreOf(pixel) + (centreOf({i % 16, i / 16}) - Point{7.5, 7.5}) / 16;
        int winding = 0;
        for (const std::vector<Point>& polygon : polygons) {
            forEachEdge(polygon, true, [&](Point a, Point b) {
                if ((a.y > p.y) != (b.y > p.y) && (cross(b - a, p - a) > 0) == (a.y < b.y))
                    winding += a.y < b.y ? 1 : -1;
            });
        }
        inside += winding != 0 ? 1 : 0;
    }
    return inside / 256.0;
}

TEST_CASE("the pixel font has Unifont's own bits, at 16 and its multiples, crisp or not") {
    const std::vector<std::string> letterA{"...##...", "..#..#..", "..#..#..", ".#....#.", ".#....#.",
                                           ".######.", ".#....#.", ".#....#.", ".#....#.", ".#....#."};
    PixelSet expected;
    for (std::size_t y = 0; y < letterA.size(); ++y) {
        for (std::size_t x = 0; x < 8; ++x) {
            if (letterA[y][x] == '#') expected.emplace(20 + static_cast<int>(x), 20 + static_cast<int>(y));
        }
    }
    CHECK(inkOf(pictureOf("setFont pixel 16\ndrawText t 20 30 \"A\"")) == expected);

    const Result<SharedFont> bitmaps = loadFont("bitmaps", "/usr/share/fonts/X11/misc/unifont.pcf.gz");
    REQUIRE(bitmaps);
    std::string words = "Ag@█→図\n";
    for (char32_t c = 0x4E00; c < 0x9FA0; c += 2500) appendCharacter(words, c);
    const Image small = drawn(textIn(*bitmaps, words, 16, {1, 15}), {}, 160, 36);
    REQUIRE(inkOf(small).size() > 500);
    for (const int factor : {1, 2, 3, 12}) {
        for (const bool antialias : {false, true}) {
            const TextShape text = textIn(*findFont("pixel"), words, 16 * factor, Point{1, 15} * factor);
            CHECK(
                samePicture(drawn(text, {.antialias = antialias}, 160 * factor, 36 * factor), enlarged(small, factor)));
        }
    }
}

TEST_CASE("letters stand on the top edge of their point's row, and lines are aligned one by one") {
    for (const std::string font : {"sans", "mono", "pixel"}) {
        const std::string start = fmt::format("setFont {} 16\n", font);
        const Region left = inkRegion(pictureOf(start + "drawText t 100 40 \"HHH\""));
        CHECK(left.bottom == 40);
        CHECK((left.left >= 100 && left.left <= 102));
        const Region right = inkRegion(pictureOf(start + "setAlign right\ndrawText t 100 40 \"HHH\""));
        CHECK((right.right <= 100 && right.right >= 98));
        const Image two = pictureOf(start + "setAlign center\ndrawText t 100 40 \"H\\nHHHHH\"");
        CHECK(inkRegion(two).bottom == (font == "pixel" ? 56 : 60));
        for (const Region line : {inkRegion(cropped(two, {0, 0, 200, 41})), inkRegion(cropped(two, {0, 41, 200, 99}))})
            CHECK(std::abs(line.left + line.right - 200) <= 2);
    }
}

TEST_CASE("pairs are kerned, and mono's letters are all as wide") {
    const auto width = [](const char* font, const char* words) {
        return typeset(words, {font, 100})->stops.back().at.x;
    };
    CHECK(width("sans", "AV") < width("sans", "A") + width("sans", "V") - 2);
    CHECK(width("mono", "fill") == width("mono", "WAVE"));
}

TEST_CASE("small crisp letters keep their strokes in one piece, and differ from each other") {
    for (const char* font : {"sans", "mono"}) {
        for (int size = 9; size <= 14; ++size) {
            std::set<PixelSet> seen;
            const std::string_view all = "CEFHLOSTUZ23578cnosuz一十口日田中工王";
            for (std::string_view rest = all; !rest.empty();) {
                std::string letter;
                appendCharacter(letter, takeCharacter(rest));
                INFO(font, " ", size, " ", letter);
                const PixelSet pixels = pixelsOf(textIn(*findFont(font), letter, size, {4, 20}), 30);
                CHECK(piecesOf(pixels) == 1);
                CHECK(seen.insert(pixels).second);
            }
        }
    }
}

TEST_CASE("a stroke or a dot between two pixels' centres takes the nearer") {
    const auto filled = [](const Box& box) {
        const GlyphPixels pixels = fillWithoutDropouts(std::array{contourThrough(cornersOf(box), true)});
        PixelSet set;
        for (int i = 0; i < 100; ++i) {
            if (pixels.has({i % 10, i / 10})) set.emplace(i % 10, i / 10);
        }
        return set;
    };
    CHECK(filled({{2.1, 0.5}, {2.6, 3.5}}) == PixelSet{{2, 1}, {2, 2}, {2, 3}});
    CHECK(filled({{0.5, 2.4}, {2.5, 2.9}}) == PixelSet{{1, 3}, {2, 3}});
    CHECK(filled({{1.2, 1.4}, {1.6, 1.9}}) == PixelSet{{1, 2}});
}

TEST_CASE("the border of any pixels fills to those pixels again") {
    Random random(5);
    for (int round = 0; round < 200; ++round) {
        GlyphPixels pixels({1, 1, 9, 9});
        PixelSet expected;
        for (int i = 0; i < 64; ++i) {
            if (!random.chance()) continue;
            pixels.add({1 + i % 8, 1 + i / 8});
            expected.emplace(1 + i % 8, 1 + i / 8);
        }
        REQUIRE(pixelsOf(PathShape{borderOf(pixels)}, 10,
                         {.fill = black, .width = 0, .details = StyleDetails{FillRule::NonZero}}) == expected);
    }
}

TEST_CASE("anti-aliased text covers the area of its outlines, small or large") {
    for (const double size : {13, 30, 170, 400}) {
        const TextShape text = textIn(*findFont("sans"), "g&图", size, {size > 200 ? -30.0 : 2, 30});
        const auto polygons = glyphPolygons(pathOf(text), {{-1e3, -1e3}, {1e3, 1e3}});
        const Image image = drawn(text, {.antialias = true}, 40, 36);
        double error = 0;
        int edges = 0;
        for (int i = 0; i < 40 * 36; ++i) {
            const int x = i % 40, y = i / 40;
            const double wanted = 255 * (1 - sampledShare(polygons, {x, y}));
            error += std::abs(wanted - image.at(x, y).r);
            edges += wanted > 0 && wanted < 255 ? 1 : 0;
        }
        REQUIRE(edges > 20);
        CHECK(error / edges < 5);
    }
}

TEST_CASE("glyphs that overlap blend a pixel once") {
    std::set<int> shades;
    const Image image = pictureOf("setColor 0 0 0 100\nsetFont sans 30\ndrawText t 20 60 \"H\u0336\u0336\"");
    for (const Rgba pixel : image.pixels) shades.insert(unpack(pixel).r);
    CHECK(shades == std::set{155, 255});
}

TEST_CASE("text is upright under either origin, whenever that is set") {
    for (const std::string pen : {"", "setAntialias on\n", "setFont sans 50\n"}) {
        const auto picture = [&](std::string_view before, int y, std::string_view after) {
            return pictureOf(fmt::format("{}{}\ndrawText t 20 {} \"Fj图\\nL\"\n{}", pen, before, y, after));
        };
        const std::string_view flipped = "setOrigin bottom-left";
        CHECK(samePicture(picture(flipped, 70, ""), picture("", 49, "")));
        CHECK(samePicture(picture("", 70, flipped), picture("", 49, "")));
        CHECK(samePicture(picture(flipped, 70, "rotate t 20 70 30"), picture("", 49, "rotate t 20 49 30")));
    }
    Scene scene = sceneOf("drawText t 20 70 \"F\"\nrotate t 0 0 10");
    const Scene before = scene;
    REQUIRE(scene.apply(scene.apply(SetCanvas{{.origin = Origin::BottomLeft}})->inverse));
    CHECK(scene == before);
}

TEST_CASE("a quarter turn keeps crisp text's pixels, and 360 small turns give them back") {
    const std::string text = "setFont sans 11\ndrawText t 60 60 \"Axis 轴\"\n";
    PixelSet turned;
    for (const auto& [x, y] : inkOf(pictureOf(text))) turned.emplace(120 - y, x);
    CHECK(inkOf(pictureOf(text + "rotate t 60 60 90")) == turned);
    std::string turns;
    for (int i = 0; i < 360; ++i) turns += "rotate t 7 9 1\n";
    CHECK(samePicture(pictureOf(text + turns), pictureOf(text)));
}

TEST_CASE("any text is the same in a crop, in bands, in a redrawn part, and on every instruction set") {
    Random random(5);
    for (int round = 0; round < 40; ++round) {
        std::vector<Primitive> texts;
        for (int i = 0; i < 4; ++i) {
            const SharedFont font = *findFont(builtInFonts.at(static_cast<std::size_t>(random.whole(0, 2))));
            const Point at = random.point(-20, 100);
            Shape text = textIn(font, "Wj图形\nfi,—", random.chance(0.8) ? random.whole(6, 60) : 200, at);
            if (random.chance())
                text = transformed(text, compose(rotation(at, random.real(0, 360)), scaling(at, 1.5, -1)));
            texts.push_back({std::to_string(i), text, {.color = random.color(), .antialias = random.chance()}});
        }
        const Scene scene = sceneOf(150, 300, texts);
        const Image whole = render(scene, {1});
        REQUIRE(samePicture(render(sceneOf(61, 47, texts)), cropped(whole, {0, 0, 61, 47})));
        onEveryInstructionSet([&] {
            Image redrawn = whole;
            renderPlaces(redrawn, scene, {0, texts.size()}, regionOf(random.pixel(0, 60), random.pixel(0, 140)), {1});
            REQUIRE(samePicture(redrawn, whole));
        });
        // Nothing is cut off at the text's reach.
        Image unbounded = filledImage(150, 300, white);
        Painter painter{surfaceOf(unbounded, scene.canvas()), unbounded.region()};
        for (const Primitive& text : texts) paint(painter, text);
        REQUIRE(samePicture(whole, unbounded));
    }
}

TEST_CASE("text is picked anywhere in its frame, which turns with it") {
    const Scene scene = sceneOf("setFont sans 20\ndrawText t 50 50 \"L     L\"\nrotate t 50 50 45");
    CHECK(pick(scene, {}, {72, 62}, 1) == 0U);
    CHECK_FALSE(pick(scene, {}, {90, 45}, 1));
    CHECK(tightBox(scene.at(0).shape).contains({72, 62}));
}

TEST_CASE("as a path, and clipped, text keeps its look") {
    const std::string text = "setFont sans 12\nsetColor 9 90 0\nsetWidth 5\ndrawText t 10 30 \"Bob 回国\"\n";
    const Image whole = pictureOf(text);
    const Primitive path = outlinedText(sceneOf(text).at(0));
    CHECK(samePicture(drawn(path.shape, path.style, 200, 120), whole));
    PixelSet inside = inkOf(whole);
    std::erase_if(inside, [](const auto& p) { return p.first > 40; });
    CHECK(inkOf(pictureOf(text + "clip t 0 0 40.5 99")) == inside);
    CHECK(std::holds_alternative<TextShape>(sceneOf(text + "clip t 0 0 199 99").at(0).shape));
    CHECK(inkOf(pictureOf(text + "clip t 0 90 9 99")).empty());
}

TEST_CASE("text that is huge, flat or far away is drawn in no time, or refused") {
    CHECK(inkOf(pictureOf("setFont sans 10000\ndrawText t -1500 3000 \"H\"")).size() == 200 * 120);
    CHECK(inkOf(pictureOf("drawText t 20 20 \"H\"\nscale t 20 20 0\ndrawText u 9e7 9e7 \"H\"")).empty());
    CHECK(runScript("drawText t 20 20 \"H\"\nscale t 0 0 1e7").summary.errors == 1);
}

} // namespace
} // namespace rastrum::test
