#include "editor/paths/node_edits.hpp"
#include "engine/scene/shape_paths.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

Shape pathOfData(const std::string& data) { return sceneOf("drawPath p " + data).at(0).shape; }

/// With the node tool on the path `p`.
struct NodeDriver : Driver {
    explicit NodeDriver(const std::string& data) : Driver("drawPath p " + data) {
        select("p");
        key("O");
    }
    NodeChain chain() const { return chainOf(pathOf(shape("p")).at(0)); }
    const NodeNumbers& nodes() const { return document().selection.nodes; }
};

constexpr const char* wave = "M20 100 C20 70 50 40 80 40 C120 40 140 70 140 100";

TEST_CASE("a double-click opens a path's nodes, and still adds a point to a polygon") {
    Driver d("drawPath p M20 20 L120 20\ndrawPolygon g 20 100 120 100 70 180");
    d.doubleClick({50, 100});
    CHECK((d.toolbox.isChosen("Select") && std::get<Polygon>(d.shape("g")).points.size() == 4));
    d.doubleClick({50, 20});
    CHECK((d.toolbox.isChosen("Nodes") && d.selected() == "p "));
    CHECK(d.shape("p") == pathOfData("M20 20 L120 20"));
}

TEST_CASE("nodes are selected by click and by box, and are dragged and nudged with their handles") {
    NodeDriver d(wave);
    d.drag({70, 10}, {{190, 120}});
    CHECK(d.nodes() == NodeNumbers{1, 2});
    d.drag({80, 40}, {{90, 45}});
    CHECK(d.shape("p") == pathOfData("M20 100 C20 70 60 45 90 45 C130 45 150 75 150 105"));
    d.click({{150, 105}, true});
    d.click({{20, 100}, true});
    CHECK(d.nodes() == NodeNumbers{0, 1});
    d.key("Shift+Left");
    CHECK(d.shape("p") == pathOfData("M10 100 C10 70 50 45 80 45 C120 45 150 75 150 105"));
    d.key("Ctrl+Z");
    d.key("Ctrl+Z");
    CHECK(d.shape("p") == pathOfData(wave));
    d.click({{190, 190}});
    CHECK((d.nodes().empty() && d.selected() == "p "));
}

TEST_CASE("a smooth node stays smooth when a handle or a segment is dragged, unless Alt is held") {
    NodeDriver d(wave);
    d.click({{80, 40}});
    d.drag({120, 40}, {{120, 70}});
    CHECK(d.chain().nodes[1] == Node{{80, 40}, {56, 22}, {120, 70}});

    const Point held = pointAt(d.chain().track(0), 0.4);
    d.drag(held, {held + Point{8, 12}});
    CHECK(distance(pointAt(d.chain().track(0), 0.4), held + Point{8, 12}) < 0.1);
    const Node bent = d.chain().nodes[1];
    CHECK((isSmooth(bent) && bent.at == Point{80, 40}));

    d.drag(bent.out, {{100, 10}, false, true});
    CHECK(d.chain().nodes[1] == Node{bent.at, bent.in, {100, 10}});
}

TEST_CASE("adding a node leaves the curve as it was, and removing it gives the old segment back") {
    NodeDriver d(wave);
    const Track before = d.chain().track(1);
    d.doubleClick(pointAt(before, 0.3));
    REQUIRE(d.chain().nodes.size() == 4);
    CHECK(d.nodes() == NodeNumbers{2});
    CHECK(distance(pointAt(d.chain().track(2), 0.5), pointAt(before, 0.65)) < 0.05);
    d.key("Delete");
    for (std::size_t i = 0; i < 4; ++i) CHECK(distance(d.chain().track(1).points[i], before.points[i]) < 0.01);
}

TEST_CASE("nodes turn into corners and back, Insert halves segments, and the last nodes take the shape with them") {
    NodeDriver d("M20 20 L80 20 L80 80 L20 80 Z");
    d.doubleClick({80, 20});
    CHECK(isSmooth(d.chain().nodes[1]));
    d.doubleClick({80, 20});
    CHECK(d.shape("p") == pathOfData("M20 20 L80 20 L80 80 L20 80 Z"));
    d.click({{20, 50}});
    d.key("Insert");
    CHECK(d.shape("p") == pathOfData("M20 20 L80 20 L80 80 L20 80 L20 50 Z"));
    CHECK(d.nodes() == NodeNumbers{0, 3, 4});
    d.drag({0, 0}, {{100, 100}});
    d.key("Shift+S");
    CHECK(std::ranges::all_of(d.chain().nodes, isSmooth));
    d.key("Backspace");
    CHECK(d.scene().size() == 0);
}

TEST_CASE("the node tool makes a shape a path only by changing it") {
    Driver d("drawCircle c 100 100 50");
    const Shape circle = d.shape("c");
    d.key("O");
    d.click({{150, 100}});
    d.click({{150, 100}});
    d.drag({150, 100}, {{150, 100}});
    CHECK(d.shape("c") == circle);
    d.key("Right");
    const NodeChain chain = chainOf(std::get<PathShape>(d.shape("c")).contours.at(0));
    REQUIRE(chain.nodes.size() == 4);
    CHECK((chain.closed && chain.nodes[0].at == Point{151, 100} && std::ranges::all_of(chain.nodes, isSmooth)));
    for (const double t : {0.2, 0.5}) CHECK(std::abs(distance(pointAt(chain.track(1), t), {100, 100}) - 50) < 0.02);
}

TEST_CASE("the path actions are one undo step each, and are echoed as their commands") {
    Driver d("setFill 255 0 0\ndrawRectangle a 20 20 120 120\ndrawCircle b 70 70 20\nfloodFill f 0 0");
    const Scene start = d.scene();
    const auto echo = [&] { return d.document().transcript.lines().back().text; };
    d.key("Ctrl+A");
    d.act("Combine");
    CHECK((d.notice().text == "The flood fill 'f' has no outline to make a path of" && d.scene() == start));
    d.act("Convert to Path");
    CHECK((d.notice().isProblem && echo() == "toPath b"));
    d.document().selection.toggle(2);
    d.act("Combine");
    CHECK((echo() == "combine a b" && d.selected() == "a "));
    CHECK(render(d.scene()).at(70, 70) == white);
    d.act("Break Apart");
    CHECK((echo() == "breakApart a" && d.selected() == "a a-2 " && d.idsOf(d.scene().keys()) == "a a-2 f "));
    for (int i = 0; i < 3; ++i) d.key("Ctrl+Z");
    CHECK(d.scene() == start);
}

} // namespace
} // namespace rastrum::test
