#include "engine/scene/history.hpp"
#include "engine/scene/picking.hpp"
#include "tests/support/drawing.hpp"

#include <map>

namespace rastrum::test {
namespace {

TEST_CASE("a refused edit changes nothing") {
    Scene scene = sceneOf("drawLine a 0 0 5 5\ndrawLine b 1 1 5 5");
    const Scene before = scene;
    CHECK_FALSE(scene.add({"a", Line{}}));
    CHECK_FALSE(scene.add({"two words", Line{}}));
    CHECK_FALSE(scene.add({"c", Line{{std::nan(""), 0}, {}}}));
    CHECK_FALSE(scene.add({"c", circleAt({9e7, 0}, 2e7)}));
    CHECK_FALSE(scene.add({"c", Polygon{}}));
    CHECK_FALSE(scene.apply(SetPrimitive{1, Primitive{"a", Line{}}}));
    CHECK_FALSE(scene.apply(SetPrimitive{7, Primitive{"c", Line{}}}));
    CHECK_FALSE(scene.apply(Reorder{0, 2}));
    CHECK_FALSE(scene.apply(SetCanvas{{0, 5}}));
    CHECK(scene == before);
}

TEST_CASE("ids are found through any run of additions and deletions") {
    Random random(50);
    Scene scene;
    std::map<std::string, Key> expected;
    for (int i = 0; i < 30'000; ++i) {
        const std::string id = std::to_string(random.whole(0, 700));
        const auto known = expected.find(id);
        REQUIRE(scene.keyOf(id) == (known == expected.end() ? std::nullopt : std::optional(known->second)));
        if (known == expected.end()) {
            expected[id] = scene.nextKey();
            REQUIRE(scene.add({id, Line{}}));
        } else {
            REQUIRE(scene.apply(SetPrimitive{known->second, std::nullopt}));
            expected.erase(known);
        }
    }
    CHECK(scene.size() == expected.size());
}

TEST_CASE("a transaction is one step, and the history's state tells when the start is back") {
    Scene scene;
    History history;
    for (const char* id : {"a", "b"}) history.record(std::move(scene.add({id, Line{}})->inverse));
    history.commit("Draw");
    history.record(std::move(scene.apply(*resetTo({10, 10}))->inverse));
    history.rollBack(scene);
    CHECK(scene.size() == 2);
    CHECK(history.undoLabel() == "Draw");
    history.undo(scene);
    CHECK((scene.size() == 0 && history.state() == 0));
    history.redo(scene);
    CHECK((scene.keyOf("b") == 1 && history.state() != 0));
}

TEST_CASE("a click picks the shape itself, not its box") {
    const Scene scene =
        sceneOf("drawCircle ring 50 50 30\nsetFill 0 0 0\ndrawRectangle box 100 10 140 40\ndrawLine over 90 20 150 20\n"
                "floodFill flood 50 50\ndrawLine locked 0 90 99 90\nsetLocked locked on\ndrawLine far -50 -50 -10 -10");
    FloodAreas floods;
    render(scene, {1, &floods});
    const auto picked = [&](Point p) {
        const std::optional<Key> key = pick(scene, floods, p, 3);
        return key ? scene.at(*key).id : "";
    };
    CHECK(picked({82, 50}) == "ring");
    CHECK(picked({78, 50}) == "ring");
    CHECK(picked({50, 50}) == "flood");
    CHECK(picked({22, 22}).empty());
    CHECK(picked({120, 33}) == "box");
    CHECK(picked({120, 22}) == "over");
    CHECK(picked({50, 90}).empty());
    CHECK(picked({-30, -31}) == "far");
    CHECK(pickIn(scene, {{75, 0}, {95, 95}}) == std::vector{*scene.keyOf("ring"), *scene.keyOf("over")});
}

TEST_CASE("a copy of a scene keeps what it had while the original changes") {
    Scene scene;
    const auto lineOf = [](int number) { return Primitive{std::to_string(number), Line{{}, centreOf({number, 0})}}; };
    constexpr int count = 9000;
    for (int i = 0; i < count; ++i) REQUIRE(scene.add(lineOf(i)));
    const Scene copy = scene;
    REQUIRE(scene.apply(SetPrimitive{count - 1, std::nullopt}));
    REQUIRE(scene.apply(SetPrimitive{5, lineOf(-5)}));
    for (int i = 0; i < count; ++i) REQUIRE(scene.add(lineOf(count + i)));
    CHECK(scene.at(5) == lineOf(-5));
    CHECK(copy.size() == count);
    for (int i = 0; i < count; ++i) REQUIRE(copy.at(static_cast<Key>(i)) == lineOf(i));
}

} // namespace
} // namespace rastrum::test
