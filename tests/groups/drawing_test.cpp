#include "engine/formats/writers/script_writer.hpp"
#include "engine/render/live_picture.hpp"
#include "engine/scene/history.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/script/session.hpp"
#include "tests/render/instruction_sets.hpp"
#include "tests/support/drawing.hpp"

#include <fmt/core.h>

namespace rastrum::test {
namespace {

Image pictureOf(const std::string& commands) { return render(sceneOf("resetCanvas 40 40\n" + commands)); }

Gradient randomGradient(Random& random) {
    Gradient gradient{Segment{random.point(0, 20), random.point(25, 60)}, {}};
    if (random.chance()) gradient.course = circleAt(random.point(0, 60), random.real(10, 50));
    for (const double at : {random.real(0, 0.2), random.real(0.4, 0.6), random.real(0.8, 1)})
        gradient.stops.push_back({at, random.opaqueColor()});
    return gradient;
}

double shareAt(const Gradient& gradient, Point p) {
    if (const auto* disc = std::get_if<Ellipse>(&gradient.course)) return distance(p, disc->centre) / disc->u.x;
    const auto [from, to] = std::get<Segment>(gradient.course);
    return dot(p - from, to - from) / dot(to - from, to - from);
}

double channelAt(const Gradient& gradient, Point p, std::uint8_t Color::*channel) {
    const double at = std::clamp(shareAt(gradient, p), gradient.stops[0].at, gradient.stops[2].at);
    const GradientStop& a = gradient.stops[at < gradient.stops[1].at ? 0 : 1];
    const GradientStop& b = gradient.stops[at < gradient.stops[1].at ? 1 : 2];
    return a.color.*channel + (b.color.*channel - a.color.*channel) * (at - a.at) / (b.at - a.at);
}

TEST_CASE("rule 29: a gradient takes the pixels of a plain colour, each in the colour at its centre") {
    Random random(7);
    for (int i = 0; i < 300; ++i) {
        const Shape shape = random.shape(60);
        if (std::holds_alternative<Picture>(shape)) continue;
        const Gradient gradient = randomGradient(random);
        Style style{.fill = black, .width = static_cast<double>(random.whole(0, 4))};
        const PixelSet plain = inkOf(drawn(shape, style, 60, 60));
        setGradient(style, gradient);
        setFillGradient(style, gradient);
        const Image image = drawn(shape, style, 60, 60);
        CAPTURE(i);
        REQUIRE(inkOf(image) == plain);
        double worst = 0;
        for (const auto& [x, y] : plain) {
            for (const auto channel : {&Color::r, &Color::g, &Color::b})
                worst =
                    std::max(worst, std::abs(image.at(x, y).*channel - channelAt(gradient, centreOf({x, y}), channel)));
        }
        REQUIRE(worst < 0.51);
    }
}

TEST_CASE("a gradient moves with its shape") {
    const std::string stops = "  0 255 0 0 255  1 0 0 255 255\n";
    CHECK(samePicture(
        pictureOf("setFill linear 0 0 16 0" + stops + "drawRectangle r 0 0 16 8\nrotate r 0 0 90\ntranslate r 20 4"),
        pictureOf("setFill linear 20 4 20 20" + stops + "drawRectangle r 12 4 20 20")));
    CHECK(samePicture(pictureOf("setFill radial 8 8 8" + stops + "drawRectangle r 0 0 16 16\nscale r 0 0 2 1"),
                      pictureOf("setFill oval 16 8 16 0 0 8" + stops + "drawRectangle r 0 0 32 16")));
}

TEST_CASE("rule 30: with an opacity, members and a shape's fill and stroke do not show through each other") {
    const std::string two =
        "setWidth 4\nsetFill 255 0 0\ndrawRectangle a 4 4 24 24\nsetFill 0 0 255\ndrawRectangle b 14 14 34 34\n";
    const Image group = pictureOf(two + "group g a b\nsetOpacity g 0.2");
    CHECK(group.at(10, 10) == Color{255, 204, 204});
    CHECK(group.at(20, 20) == Color{204, 204, 255});
    CHECK(group.at(33, 20) == Color{204, 204, 204});
    CHECK(pictureOf(two + "setOpacity b 0.2").at(20, 20) == Color{204, 0, 51});
    CHECK(samePicture(pictureOf(two + "group g a b"), pictureOf(two)));
    CHECK(inkOf(pictureOf(two + "group g a b\nsetOpacity g 0")).empty());
}

TEST_CASE("rule 31: a mask keeps the pixels that its fill would take") {
    Random random(8);
    for (int i = 0; i < 400; ++i) {
        const Shape shape = random.shape(60);
        const Shape mask = random.shape(60);
        if (!canBeMask(mask) || !hasOutline(shape)) continue;
        Scene scene = sceneOf(60, 60, {{"shape", shape, {.fill = black}}, {"mask", mask, random.style()}});
        Primitive crisp = scene.at(1);
        crisp.style.antialias = false;
        REQUIRE(scene.apply(SetPrimitive{1, crisp}));
        REQUIRE(scene.apply(SetMask{0, 1}));
        Style inside{.fill = black, .width = 0};
        inside.details.set(&StyleDetails::fillRule, crisp.style.details->fillRule);
        PixelSet both;
        std::ranges::set_intersection(pixelsOf(shape, 60, {.fill = black}), pixelsOf(mask, 60, inside),
                                      std::inserter(both, both.end()));
        CAPTURE(i);
        REQUIRE(inkOf(render(scene)) == both);
    }
}

TEST_CASE("text is a mask, and takes a gradient, as a path too") {
    const std::string text = "setFont pixel 32\ndrawText t 2 30 \"中\"\n";
    CHECK(samePicture(pictureOf("setFill 0 0 0\ndrawRectangle r 0 0 39 39\n" + text + "setMask r t"), pictureOf(text)));
    const std::string shaded = "setColor linear 0 0 40 0  0 255 0 0 255  1 0 0 255 255\n" + text;
    CHECK(inkOf(pictureOf(shaded)) == inkOf(pictureOf(text)));
    CHECK(samePicture(pictureOf(shaded + "toPath t"), pictureOf(shaded)));
}

TEST_CASE("a flood fill in a faint group fills the area that it would fill alone") {
    const std::string filled = "drawRectangle r 5 5 30 30\nsetColor 255 0 0\nfloodFill f 9 9\n";
    const Image image = pictureOf(filled + "group g r f\nsetOpacity g 0.2");
    CHECK(inkOf(image) == inkOf(pictureOf(filled)));
    CHECK(image.at(20, 20) == Color{255, 204, 204});
}

std::string randomCommand(Random& random, const Scene& scene, int serial) {
    const std::vector<Key> keys = scene.keys();
    const auto id = [&] { return keys.empty() ? "none" : scene.at(keys[random.index(keys.size())]).id; };
    const auto point = [&] { return pointText(centreOf(random.pixel(0, 70))); };
    const std::string stops = "  0 255 0 0 255  1 0 90 255 120";
    const std::array commands{
        fmt::format("drawEllipse s{} {} {}", serial, point(), point()),
        fmt::format("drawPolygon s{} {} {} {}", serial, point(), point(), point()),
        fmt::format("drawLine s{} {} {}", serial, point(), point()),
        fmt::format("drawText s{} {} \"字g\"", serial, point()),
        random.chance(0.2) ? fmt::format("floodFill s{} {}", serial, point()) : "setAntialias on",
        fmt::format("group g{} {} {}", serial, id(), id()),
        fmt::format("group g{} {}", serial, id()),
        fmt::format("setGroup {} {}", id(), id()),
        fmt::format("setMask {} {}", id(), id()),
        fmt::format("setOpacity {} 0.{}", id(), random.whole(1, 9)),
        fmt::format("reorder {} {}", id(), random.whole(1, 3)),
        fmt::format("translate {} 3 -2", id()),
        fmt::format("setVisible {} {}", id(), random.chance(0.3) ? "off" : "on"),
        fmt::format("copy {} c{}", id(), serial),
        random.chance() ? "ungroup " + id() : "delete " + id(),
        random.chance() ? "breakApart " + id() : fmt::format("combine {} {}", id(), id()),
        fmt::format("setFill linear {} {}{}", point(), point(), stops),
        random.chance() ? fmt::format("setColor radial {} 30{}", point(), stops) : "setColor 20 150 0",
    };
    return commands[random.index(commands.size())];
}

TEST_CASE("rule 5: through random changes to the tree, redraws, threads, documents and undo all agree") {
    for (unsigned seed = 0; seed < 30; ++seed) {
        Random random(seed);
        Scene scene = sceneOf(random.chance() ? "resetCanvas 70 70"
                                              : "resetCanvas 70 70\nsetBackground 0 0 0 0\nsetOrigin bottom-left");
        const Scene start = scene;
        History history;
        LivePicture picture;
        Damage damage = damageToEverything;
        ScriptHooks hooks;
        hooks.changed = [&](Change change) {
            damage = unite(damage, change.damage);
            history.record(std::move(change.inverse));
        };
        Style pen;
        const ScriptOptions options{Dialect::Year2020};
        Session session(scene, pen, options, hooks);
        std::string script;
        for (int i = 0; i < 100; ++i) {
            const std::string command = randomCommand(random, scene, i);
            script += command + '\n';
            INFO(seed, "\n", script);
            session.run(command);
            history.commit("step");
            if (random.chance(0.15) && history.canUndo()) damage = unite(damage, history.undo(scene));
            if (random.chance(0.3) && history.canRedo()) damage = unite(damage, history.redo(scene));
            picture.update(scene, std::exchange(damage, {}));
            REQUIRE(samePicture(picture.image(), render(scene)));
        }
        CAPTURE(seed);
        const Scene reopened = sceneOf(documentText(scene));
        CHECK(reopened == scene);
        CHECK(documentText(reopened) == documentText(scene));
        onEveryInstructionSet([&] { CHECK(samePicture(render(reopened, {3}), picture.image())); });
        while (history.canUndo()) history.undo(scene);
        CHECK(scene == start);
    }
}

} // namespace
} // namespace rastrum::test
