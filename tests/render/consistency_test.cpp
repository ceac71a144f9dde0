#include "engine/render/live_picture.hpp"
#include "engine/render/painter.hpp"
#include "engine/scene/history.hpp"
#include "engine/scene/shape_changes.hpp"
#include "tests/render/instruction_sets.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("rule 4: any region is a crop of the whole, and nothing is painted outside it") {
    Random random(40);
    for (int i = 0; i < 1500; ++i) {
        const Scene scene = random.scene(90, 3, false);
        const Region region = regionOf(random.pixel(0, 89), random.pixel(0, 89));
        Image expected = filledImage(90, 90, {1, 2, 3});
        Image actual = expected;
        copyRegion(render(scene), expected, scene.canvas().pictureRegion(region));
        renderPlaces(actual, scene, {0, scene.size()}, region, {});
        CAPTURE(i);
        REQUIRE(samePicture(actual, expected));
    }
}

TEST_CASE("rule 4: a smaller canvas is a crop of a larger one") {
    Random random(41);
    for (int i = 0; i < 1500; ++i) {
        const Shape shape = random.shape(60);
        const Style style = random.style();
        const Pixel size = random.pixel(1, 60);
        CAPTURE(i);
        REQUIRE(samePicture(drawn(shape, style, size.x, size.y),
                            cropped(drawn(shape, style, 100, 100), {0, 0, size.x, size.y})));
    }
}

TEST_CASE("a shape paints nothing beyond its reach") {
    Random random(39);
    for (int i = 0; i < 1500; ++i) {
        const Scene scene = sceneOf(100, 100, {{"a", random.shape(60), random.style()}});
        Image unbounded = filledImage(100, 100, white);
        Painter painter{surfaceOf(unbounded, scene.canvas()), unbounded.region()};
        paint(painter, scene.at(0));
        CAPTURE(i);
        REQUIRE(samePicture(render(scene), unbounded));
    }
}

TEST_CASE("rule 4: a region keeps the tips of a needle-thin ellipse") {
    Random random(38);
    for (int i = 0; i < 3000; ++i) {
        const Scene scene =
            sceneOf(60, 60, {{"a", Ellipse{random.point(20, 40), random.point(-0.3, 0.3), random.point(-20, 20)}}});
        const Region region = regionOf(random.pixel(0, 59), random.pixel(0, 59));
        Image part = filledImage(60, 60, white);
        renderPlaces(part, scene, {0, 1}, region, {});
        CAPTURE(i);
        REQUIRE(samePicture(cropped(part, region), cropped(render(scene), region)));
    }
}

TEST_CASE("the bottom-left origin gives the mirror image") {
    Random random(42);
    for (int i = 0; i < 300; ++i) {
        Scene scene = sceneOf(50, 40, {{"a", random.shape(50), random.style()}});
        if (std::holds_alternative<Picture>(scene.at(0).shape)) continue;
        const Image fromTop = render(scene);
        REQUIRE(scene.apply(SetCanvas{{50, 40, white, Origin::BottomLeft}}));
        const Image fromBottom = render(scene);
        for (int y = 0; y < 40; ++y) REQUIRE(std::equal(fromTop.row(y), fromTop.row(y + 1), fromBottom.row(39 - y)));
    }
}

TEST_CASE("rule 5: every instruction set gives the same bytes") {
    Random random(43);
    for (int i = 0; i < 40; ++i) {
        const Scene scene = random.scene(100 + i, 25, true);
        const Image expected = render(scene);
        onEveryInstructionSet([&] { CHECK(samePicture(render(scene), expected)); });
    }
}

Edit randomEdit(Random& random, const Scene& scene) {
    const std::vector<Key> keys = scene.keys();
    if (keys.empty() || random.chance(0.2)) {
        return SetPrimitive{scene.nextKey(),
                            Primitive{freshId(scene, "n"),
                                      random.chance(0.1) ? FloodFill{random.point(0, 60)} : random.shape(60),
                                      random.style()}};
    }
    const Key key = keys[random.index(keys.size())];
    Primitive primitive = scene.at(key);
    switch (random.whole(0, 12)) {
    case 0: return Reorder{key, random.index(scene.order().size())};
    case 1:
        return SetCanvas{
            {random.whole(50, 51), 60, random.color(), random.chance() ? Origin::TopLeft : Origin::BottomLeft}};
    case 2:
    case 3: return SetPrimitive{key, std::nullopt};
    case 4: primitive.visible = !primitive.visible; break;
    case 5: primitive.style = random.style(); break;
    default: primitive.shape = transformed(primitive.shape, rotation(random.point(0, 60), random.real(-30, 30)));
    }
    return SetPrimitive{key, primitive};
}

TEST_CASE("rule 5: partial redraws keep up with edits, undos and redos, and undoing everything restores the start") {
    for (unsigned seed = 0; seed < 20; ++seed) {
        Random random(seed);
        const Scene start = random.scene(60, 8, seed % 2 == 0);
        Scene scene = start;
        History history;
        LivePicture live;
        live.update(scene, damageToEverything);
        Image shown = live.image();
        for (int i = 0; i < 120; ++i) {
            Damage damage;
            if (random.chance(0.25)) {
                damage = random.chance(0.7) ? history.undo(scene) : history.redo(scene);
            } else {
                Change change = std::move(*scene.apply(randomEdit(random, scene)));
                history.record(std::move(change.inverse));
                damage = change.damage;
                if (random.chance(0.7)) history.commit("edit");
            }
            const Region changed = live.update(scene, damage);
            if (shown.region() != live.image().region()) shown = live.image();
            copyRegion(live.image(), shown, changed);
            REQUIRE(samePicture(shown, render(scene)));
        }
        do history.undo(scene);
        while (history.canUndo());
        CHECK(scene == start);
    }
}

} // namespace
} // namespace rastrum::test
