#include "engine/formats/export.hpp"
#include "engine/reshaping/stretching.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/likeness.hpp"

#include <fmt/core.h>

namespace rastrum::test {
namespace {

const char* const smoothFills =
    "resetCanvas 60 30\nsetBackground 0 0 0 0\nsetAntialias on\nsetWidth 0\nsetFill 0 0 0\n";

/// The lengths of the runs of ink in a row, which must all be solid.
std::vector<int> runsIn(const Image& image, int y) {
    std::vector<int> runs;
    for (int x = 0; x < image.width; ++x) {
        const int alpha = image.at(x, y).a;
        CHECK((alpha == 0 || alpha == 255));
        if (alpha > 0 && (x == 0 || image.at(x - 1, y).a == 0)) runs.push_back(0);
        if (alpha > 0) ++runs.back();
    }
    return runs;
}

TEST_CASE("stems of one width get one whole width, and keep their gaps") {
    Random random(16);
    for (int round = 0; round < 200; ++round) {
        const double width = random.real(0.8, 4);
        std::string script = smoothFills;
        double left = random.real(2, 3);
        for (int i = 0; i < 5; ++i, left += width + random.real(2, 5))
            script += fmt::format("drawRectangle r{} {} 3.2 {} 20.9\n", i, left, left + width);
        INFO(script);
        const std::vector<int> runs = runsIn(render(sceneOf(script + "fitToPixels")), 10);
        REQUIRE(runs.size() == 5);
        CHECK(std::ranges::count(runs, runs[0]) == 5);
        CHECK(std::abs(runs[0] - width) <= 0.6);
    }
}

TEST_CASE("a symmetric shape stays symmetric") {
    Random random(17);
    for (int round = 0; round < 200; ++round) {
        const double middle = random.real(20, 21), outer = random.real(9, 15), wall = random.real(1, 3),
                     stem = random.real(0.5, 2);
        const std::string script =
            smoothFills +
            fmt::format("drawPath ring M{} 2 H{} V25 H{} Z M{} 5 H{} V22 H{} Z\ndrawRectangle stem {} 8 {} 19\n",
                        middle - outer, middle + outer, middle - outer, middle - outer + wall, middle + outer - wall,
                        middle - outer + wall, middle - stem, middle + stem);
        INFO(script);
        const Image image = render(sceneOf(script + "fitToPixels ring stem"));
        std::string row;
        for (int x = 0; x < image.width; ++x) row += image.at(x, 12).a == 255 ? '#' : ' ';
        row = row.substr(row.find('#'), row.rfind('#') - row.find('#') + 1);
        CHECK(row == std::string(row.rbegin(), row.rend()));
        CHECK(runsIn(image, 12).size() == 3);
    }
}

TEST_CASE("no edge moves far, however symmetric edges are tied to each other") {
    Random random(18);
    for (int round = 0; round < 500; ++round) {
        std::vector<double> sides;
        for (double offset = 0; sides.size() < 10;) {
            offset += random.real(0.4, 2.5);
            sides.insert(sides.end(), {30.2 - offset, 30.2 + offset});
        }
        std::string script = smoothFills;
        for (std::size_t i = 0; i < sides.size(); ++i)
            script += fmt::format("drawRectangle r{} {} 2 {} 9\n", i, sides[i], sides[random.index(sides.size())]);
        const Scene before = sceneOf(script), after = sceneOf(script + "fitToPixels");
        for (const Key key : before.keys())
            REQUIRE(std::abs(std::get<Rectangle>(after.at(key).shape).from.x -
                             std::get<Rectangle>(before.at(key).shape).from.x) < 2);
    }
}

TEST_CASE("fitted strokes are solid, shapes keep their kinds, and crisp ones are left alone") {
    const std::string script =
        std::string(smoothFills) +
        "setFill none\nsetWidth 1.7\nsetJoin miter\ndrawRectangle r 3.3 3.1 20.8 20.2\n"
        "setWidth 1.2\ndrawCircle c 40.3 12.4 7.3\nsetAntialias off\ndrawLine l 0.3 27.2 50.4 28.1\n";
    const Scene before = sceneOf(script), after = sceneOf(script + "fitToPixels");
    for (const Key key : before.keys()) CHECK(after.at(key).shape.index() == before.at(key).shape.index());
    CHECK(after.at(*after.keyOf("l")) == before.at(*before.keyOf("l")));
    CHECK(runsIn(cropped(render(after), {0, 0, 30, 25}), 10) == std::vector{2, 2});
    CHECK(shareHalfCovered(render(after)) < shareHalfCovered(render(before)) / 1.5);
    CHECK(sceneOf(script + "fitToPixels\nfitToPixels") == after);
}

TEST_CASE("another size draws the scene afresh, with its widths and text") {
    const auto figure = [](double k) {
        const auto at = [&](double v) { return (v + 0.5) * k - 0.5; };
        return sceneOf(fmt::format(
            "resetCanvas {0} {0}\nsetAntialias on\nsetWidth {1}\nsetDash {2} {2}\ndrawCircle c {3} {3} {4}\n"
            "setFont sans {4}\ndrawText t {5} {6} \"Ag\"",
            40 * k, 2 * k, 5 * k, at(20), 15 * k, 10 * k, 20 * k));
    };
    CHECK(shareOff(render(*stretched(figure(1), {160, 160})), render(figure(4))) == 0);
    const Image wide = render(*stretched(sceneOf("resetCanvas 9 9\nsetJoin miter\ndrawRectangle r 2 2 6 6"), {36, 18}));
    CHECK((wide.at(7, 9) == white && wide.at(8, 9) == black && wide.at(11, 9) == black && wide.at(12, 9) == white));
    CHECK((wide.at(18, 3) == white && wide.at(18, 4) == black && wide.at(18, 5) == black && wide.at(18, 6) == white));
}

} // namespace
} // namespace rastrum::test
