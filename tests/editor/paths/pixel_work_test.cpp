#include "engine/scene/shape_queries.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("on any crisp 1 px outline the eraser takes exactly the pixels under it, and moves no other") {
    int cuts = 0;
    for (unsigned seed = 0; seed < 1500; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        Primitive primitive{"s", random.shape(60)};
        if (!hasOutline(primitive.shape)) continue;
        if (random.chance(0.2)) primitive.style.details.set(&StyleDetails::dashes, std::vector<double>{5, 2});
        Driver d;
        d.desk.tabs.add(std::make_unique<Document>("Small", sceneOf(60, 60, {primitive})));
        d.key("X");
        PixelSet expected = inkOf(render(d.scene()));
        for (int i = 0; i < 4 && !expected.empty(); ++i, ++cuts) {
            const int size = d.options().eraserSize = random.whole(1, 6);
            const auto [x, y] = *std::next(expected.begin(), random.whole(0, static_cast<int>(expected.size()) - 1));
            const Pixel end = Pixel{x + random.whole(-9, 9) * (i % 2), y + random.whole(-9, 9) * (i % 2)};
            // The footprint's corner of least x and y follows this line, which is moved to be wholly on a canvas.
            const Point shift{20, 20};
            for (const auto& [left, top] : pixelsOf(Line{centreOf({x, y}) + shift, centreOf(end) + shift}, 100)) {
                for (int k = 0; k < size * size; ++k) expected.erase({left - 20 + k % size, top - 20 + k / size});
            }
            const Point toCentre = Point{1, 1} * ((size - 1) / 2.0);
            d.press({centreOf({x, y}) + toCentre});
            d.release({centreOf(end) + toCentre});
            REQUIRE(inkOf(render(d.scene())) == expected);
        }
        REQUIRE(runScript(documentText(d.scene())).scene == d.scene());
    }
    CHECK(cuts > 3000);
}

TEST_CASE("the eraser keeps the vertices that it does not touch, in one undo step") {
    Driver d("drawRectangle r 10 10 90 50\ndrawPolyline dot 50 30\ndrawLine kept 40 0 40 20\nsetLocked kept on");
    const Scene start = d.scene();
    d.key("X");
    d.options().eraserSize = 3;
    d.press({{40, 10}});
    for (const Point at : {Point{45, 10}, {50, 10}, {50, 20}}) d.hover({at});
    d.release({{50, 30}});
    CHECK(d.shape("r") == Shape(Polyline{{{52, 10}, {90, 10}, {90, 50}, {10, 50}, {10, 10}, {38, 10}}}));
    CHECK(d.idsOf(d.scene().keys()) == "r kept ");
    CHECK(d.shape("kept") == Shape(Line{{40, 0}, {40, 20}}));
    d.key("Ctrl+Z");
    CHECK(d.scene() == start);
}

TEST_CASE("the eraser cuts a wide or smooth stroke clear of its square, and a curve stays a curve") {
    for (const std::string pen : {"setWidth 5\n", "setAntialias on\n", "setWidth 4\nsetAntialias on\n"}) {
        Driver d(pen + "drawCircle c 100 100 50");
        d.key("X");
        d.options().eraserSize = 9;
        d.click({{100, 150}});
        const std::vector<Contour> left = std::get<PathShape>(d.shape("c")).contours;
        REQUIRE(left.size() == 1);
        CHECK(std::ranges::all_of(left[0].segments, [](const PathSegment& s) { return s.arc.has_value(); }));
        const PixelSet ink = inkOf(render(d.scene()));
        for (int k = 0; k < 81; ++k) CHECK_FALSE(ink.contains({96 + k % 9, 146 + k / 9}));
        CHECK((ink.contains({93, 150}) && ink.contains({107, 150}) && ink.contains({150, 100})));
        const std::uint64_t state = d.document().history().state();
        d.click({{100, 150}});
        CHECK(d.document().history().state() == state);
    }
}

TEST_CASE("the eraser leaves a filled shape and an arrow whole, and says so") {
    Driver d("setFill 255 0 0\ndrawRectangle r 10 10 90 50\nsetArrows end\ndrawLine a 10 90 90 90");
    const Scene start = d.scene();
    d.key("X");
    d.click({{50, 10}});
    CHECK(d.notice().text.starts_with("The rectangle 'r' is filled"));
    d.click({{50, 90}});
    CHECK(d.notice().text.starts_with("The line 'a' has arrowheads"));
    CHECK(d.scene() == start);
}

TEST_CASE("strokes in a row have the pixels that they would have apart, and each is its own undo step") {
    for (unsigned seed = 0; seed < 150; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        Driver joined;
        Driver apart;
        joined.options().pen = apart.options().pen = seed % 4 == 0 ? Style() : random.style();
        std::vector<Image> pictures;
        for (int i = 0; i < 6; ++i) {
            pictures.push_back(render(joined.scene()));
            Point at = random.point(20, 180);
            std::vector<Point> points{at};
            for (int k = random.whole(-2, 5); k > 0; --k) points.push_back(at = at + random.point(-25, 25));
            apart.document().selection.clear();
            for (Driver* d : {&joined, &apart}) {
                d->key("N");
                d->press({points[0]});
                for (const Point p : points) d->hover({p});
                d->release({at});
            }
            REQUIRE(samePicture(render(joined.scene()), render(apart.scene())));
        }
        const Style& pen = joined.options().pen;
        if (pen.color.a == 255 && !pen.antialias) CHECK(joined.scene().size() == 1);
        for (; !pictures.empty(); pictures.pop_back()) {
            joined.key("Ctrl+Z");
            REQUIRE(samePicture(render(joined.scene()), pictures.back()));
        }
    }
}

TEST_CASE("a stroke starts a new shape after another pen or another shape, and Shift goes on from the last") {
    Driver d;
    d.key("N");
    d.click({{10, 10}});
    d.click({{20, 10}});
    d.click({{20, 30}, true});
    CHECK(d.shape("stroke1") == sceneOf("drawPath p M10 10 L10 10 M20 10 L20 10 L20 30").at(0).shape);
    d.options().pen.color = red;
    d.click({{30, 10}});
    d.run("drawLine l 0 0 9 9");
    d.select("stroke2");
    d.click({{40, 10}});
    CHECK(d.idsOf(d.scene().keys()) == "stroke1 stroke2 l stroke3 ");
}

} // namespace
} // namespace rastrum::test
