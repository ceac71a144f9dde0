#include "editor/editing/enclosed_fills.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

const std::string triangle = "drawPolygon t 20 20 90 30 40 80\n";
const std::string threeLines = "drawLine t 20 20 90 30\ndrawLine u 90 30 40 80\ndrawLine v 40 80 20 20\n";

struct Bucketed : Driver {
    explicit Bucketed(const std::string& outline, Point seed = {27, 25}) : Driver(outline) {
        options().keptFill = red;
        key("G");
        click({seed});
        key("V");
    }

    int filled() { return static_cast<int>(std::ranges::count(document().picture().image().pixels, pack(red))); }
    /// Whether the triangle, wherever it is now, is red inside and nothing else is.
    bool fillsTriangle() {
        const Image& picture = document().picture().image();
        const std::vector<Point> corners = std::get<Polygon>(shape("t")).points;
        int inside = 0;
        for (int y = 0; y < picture.height; ++y) {
            for (int x = 0; x < picture.width; ++x) {
                if (picture.at(x, y) == black) continue;
                if (insidePolygon(corners, centreOf({x, y}))) ++inside;
                else if (picture.at(x, y) == red) return false;
            }
        }
        // In a sharp corner the outline shuts a few pixels off from the rest.
        return filled() >= inside - 10;
    }
};

TEST_CASE("a fill goes with its outline, whichever of the two is taken hold of") {
    for (const std::string& outline : {triangle, "setAntialias on\nsetWidth 5\n" + triangle, threeLines}) {
        for (const Point grip : {Point{50, 45}, {34, 22}}) {
            CAPTURE(outline);
            Bucketed d(outline, {50, 45});
            const int area = d.filled();
            if (outline == threeLines && grip.x == 34) d.drag({5, 5}, {{120, 120}});
            d.drag(grip, {grip + Point{90, 100}});
            CHECK((d.filled() == area && d.document().picture().image().at(140, 145) == red));
            d.key("Ctrl+Z");
            CHECK(d.document().picture().image().at(50, 45) == red);
        }
    }
}

TEST_CASE("a fill stays inside through every change to its outline") {
    Bucketed d(triangle);
    d.select("t");
    for (const char* key : {"]", "Shift+H", "<", "<", "<", ">", "Home", "End"}) {
        d.key(key);
        CHECK_MESSAGE(d.fillsTriangle(), key);
    }
    const auto corner = [&](std::size_t i) { return std::get<Polygon>(d.shape("t")).points[i]; };
    d.drag(corner(0), {{150, 190}});
    CHECK(d.fillsTriangle());
    for (const Point offset : {Point{-70, 0}, {-400, 0}, {470, 0}}) {
        transformSelection(d.document(), {Transform::Kind::Translate, offset});
        CHECK(d.fillsTriangle());
    }
    d.key("K");
    d.drag({90, 100}, {{199, 199}});
    d.key("Enter");
    CHECK((d.filled() > 100 && d.document().picture().image().at(0, 0) == white));
}

TEST_CASE("a fill is hidden, copied and deleted with its outline") {
    Bucketed d(triangle);
    const int area = d.filled();
    d.select("t");
    d.key("Ctrl+H");
    CHECK(d.filled() == 0);
    d.key("Ctrl+H");
    CHECK(d.filled() == area);
    d.key("Ctrl+X");
    CHECK(d.scene().size() == 0);
    d.key("Ctrl+V");
    CHECK(d.filled() == area);
}

TEST_CASE("a duplicated fill takes its outline along, clear of the original") {
    Bucketed d(triangle);
    const int area = d.filled();
    d.key("Ctrl+D");
    CHECK((d.scene().size() == 4 && d.filled() == 2 * area));
}

TEST_CASE("Alt moves a seed alone, and a fill that gets out is warned of") {
    Bucketed d(threeLines, {50, 45});
    d.drag({50, 45}, {{45, 40}, false, true});
    CHECK((d.shape("fill1") == Shape(FloodFill{{45, 40}}) && d.shape("t") == Shape(Line{{20, 20}, {90, 30}})));
    warnOfLeaks(d.document());
    CHECK(d.notice().text.empty());
    d.run("delete t");
    warnOfLeaks(d.document());
    CHECK(contains(d.notice().text, "fill1 has leaked"));
}

TEST_CASE("a fill stays behind when what moves does not enclose it") {
    Bucketed d("drawRectangle frame 5 5 150 150\ndrawCircle dot 50 45 4\n" + triangle);
    const Shape fill = d.shape("fill1");
    for (const char* id : {"frame", "dot"}) {
        d.select(id);
        d.key("Shift+Right");
        CHECK(d.shape("fill1") == fill);
    }
    Bucketed background(triangle, {22, 70});
    background.select("t");
    background.key("Shift+Right");
    CHECK(background.shape("fill1") == Shape(FloodFill{{22, 70}}));
}

} // namespace

} // namespace rastrum::test
