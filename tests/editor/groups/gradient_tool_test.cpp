#include "editor/styles/gradients.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("a drag lays a gradient, whose ends and stops are then dragged, added and removed") {
    Driver d("setFill 200 0 0\ndrawRectangle r 10 10 150 90");
    const auto gradient = [&] { return d.primitive("r").style.details->fillGradient.value(); };
    d.key("Shift+G");
    d.drag({20, 50}, {{120, 50}});
    CHECK(std::get<Segment>(gradient().course) == Segment{{20, 50}, {120, 50}});
    CHECK(d.document().picture().image().at(15, 50) == Color{200, 0, 0});
    CHECK(d.document().picture().image().at(140, 50) == Color{244, 204, 204});

    d.doubleClick({70, 51});
    REQUIRE(gradient().stops.size() == 3);
    CHECK(gradient().stops[1] == GradientStop{0.5, {222, 102, 102}});
    d.drag({70, 50}, {{45, 60}});
    CHECK(gradient().stops[1].at == 0.25);
    d.doubleClick({45, 50});
    CHECK(gradient().stops.size() == 2);
    d.drag({120, 50}, {{100, 80}});
    CHECK(std::get<Segment>(gradient().course) == Segment{{20, 50}, {100, 80}});
    for (int i = 0; i < 5; ++i) d.key("Ctrl+Z");
    CHECK(d.primitive("r").style.details.isUsual());
}

TEST_CASE("a radial gradient's rim turns both radii, and a line's gradient is its stroke's") {
    Driver d("setWidth 9\ndrawLine l 10 50 150 50");
    d.options().radialGradient = true;
    d.key("Shift+G");
    d.drag({50, 50}, {{80, 50}});
    d.drag({50, 80}, {{50, 65}});
    d.drag({80, 50}, {{50, 110}});
    CHECK(std::get<Ellipse>(d.primitive("l").style.details->gradient.value().course) ==
          Ellipse{{50, 50}, {0, 60}, {-30, 0}});
    d.key("V");
    d.key("Right");
    CHECK(axisOf(*d.primitive("l").style.details->gradient).from == Point{51, 50});
}

TEST_CASE("a stop that is dragged past another changes places with it") {
    std::vector<GradientStop> stops{{0, red}, {0.5, blue}, {1, black}};
    CHECK(moveStop(stops, 0, 0.754) == 1);
    CHECK(stops == std::vector<GradientStop>{{0.5, blue}, {0.75, red}, {1, black}});
    CHECK(removeStop(stops, 2) == 1);
    CHECK(removeStop(stops, 0) == 0);
    CHECK(stops.size() == 2);
}

} // namespace
} // namespace rastrum::test
