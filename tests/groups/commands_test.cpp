#include "engine/formats/writers/script_writer.hpp"
#include "engine/formats/writers/svg.hpp"
#include "engine/groups/tree.hpp"
#include "engine/scene/picking.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/script/script.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/random.hpp"

#include <fmt/core.h>

namespace rastrum::test {
namespace {

const std::string fourBoxes = "resetCanvas 60 60\ndrawRectangle a 0 0 9 9\ndrawRectangle b 5 5 19 19\n"
                              "drawRectangle c 20 20 29 29\ndrawRectangle d 30 30 39 39\n";

/// Such as "a g(b c) d", from the bottom up.
std::string treeText(const Scene& scene, std::optional<Key> group = std::nullopt) {
    std::string text;
    for (const Key key : levelOf(scene, group)) {
        text += (text.empty() ? "" : " ") + scene.at(key).id;
        if (scene.isGroup(key)) text += '(' + treeText(scene, key) + ')';
    }
    return text;
}

std::string treeAfter(const std::string& commands) { return treeText(sceneOf(fourBoxes + commands)); }

TEST_CASE("a group takes the place of its topmost member, and members keep their order") {
    CHECK(treeAfter("group g c a") == "b g(a c) d");
    CHECK(treeAfter("group g a b\ngroup h g d") == "c h(g(a b) d)");
    CHECK(treeAfter("group g a b c\ngroup h a b") == "g(h(a b) c) d");
    CHECK(treeAfter("group g c a\nungroup g") == "b a c d");
    CHECK(treeAfter("group g a b\nsetGroup d g") == "g(a b d) c");
    CHECK(treeAfter("group g a b\nsetGroup a none") == "g(b) c d a");
}

std::string randomGroupingScript(Random& random) {
    std::string text;
    int made = 0;
    const auto draw = [&](int id) { text += fmt::format("drawLine p{0} {0} 0 0 {0}\n", id); };
    for (; made < 20; ++made) draw(made);
    for (int line = 0; line < 40; ++line) {
        const int kind = random.whole(0, 19);
        const int first = random.whole(0, made);
        const int second = random.whole(0, made);
        if (kind < 11) text += fmt::format("group p{} p{} p{}\n", made++, first, second);
        else if (kind < 13) draw(made++);
        else if (kind == 13) draw(first);
        else if (kind == 14) text += fmt::format("translate p{} 1 2\n", first);
        else if (kind == 15) text += fmt::format("ungroup p{}\n", first);
        else if (kind == 16) text += fmt::format("delete p{}\n", first);
        else if (kind == 17) text += fmt::format("setGroup p{} p{}\n", first, second);
        else if (kind == 18) text += fmt::format("reorder p{} 2\n", first);
        else text += "saveCanvas now\n";
    }
    return text;
}

TEST_CASE("gathering many groups' shapes at once gives the order of gathering each group's in turn") {
    Random random(15);
    for (int round = 0; round < 300; ++round) {
        const std::string text = randomGroupingScript(random);
        const auto scenesOf = [&](ScriptHooks hooks) {
            std::vector<Scene> scenes;
            hooks.save = [&](const std::string&, const Scene& scene) -> MaybeFailure {
                scenes.push_back(scene);
                return std::nullopt;
            };
            Scene last = runScript(text, {}, std::move(hooks)).scene;
            scenes.push_back(std::move(last));
            return scenes;
        };
        INFO(text);
        REQUIRE(scenesOf({}) == scenesOf({.changed = [](const Change&) {}}));
    }
}

TEST_CASE("a group goes with its last member, and takes its members with it") {
    CHECK(treeAfter("group g b\ngroup h g\ndelete b") == "a c d");
    CHECK(treeAfter("group g a b\ngroup h g c\ndelete h") == "d");
}

TEST_CASE("reorder counts among a primitive's own level, and copy names the members after the group") {
    CHECK(treeAfter("group g a b\nreorder g 3") == "c d g(a b)");
    CHECK(treeAfter("group g b c\nreorder b 2") == "a g(c b) d");
    CHECK(treeAfter("group g a b\ncopy g h") == "g(a b) c d h(h.a h.b)");
    CHECK(treeAfter("group g a b\ncombine g") == "g(a) c d");
    CHECK(treeAfter("combine a b\ngroup g a c\nbreakApart g") == "g(a a-2 c) d");
}

TEST_CASE("a command on a group does to each shape what it would do to that alone") {
    for (const char* command :
         {"translate {} 3 4", "rotate {} 9 9 30", "scale {} 0 0 2 1", "shear {} 0 0 1 0", "transform {} 0 1 1 0 2 2",
          "clip {} 2 2 12 12", "restyle {}", "toPath {}", "setVisible {} off"}) {
        CAPTURE(command);
        const auto on = [&](const char* id) { return fmt::format(fmt::runtime(command), id) + '\n'; };
        const std::string start = fourBoxes + "setColor 200 0 0\n";
        CHECK(samePicture(render(sceneOf(start + "group i a\ngroup g i b\n" + on("g"))),
                          render(sceneOf(start + on("a") + on("b")))));
    }
}

TEST_CASE("what would contain itself, or nest too deep, is refused and changes nothing") {
    std::string deep = "group g1 a\n";
    for (int i = 2; i <= limits::groupDepth; ++i) deep += fmt::format("group g{} g{}\n", i, i - 1);
    const std::vector<std::array<std::string, 3>> cases{
        {"", "group g g", "contain itself"},
        {"group g a\n", "group g g b", "contain itself"},
        {"group g a\ngroup h g\n", "setGroup h g", "contain itself"},
        {deep, "group more g64", "64 deep"},
        {deep, "group more a", "64 deep"},
        {deep + "group h b\n", "setGroup h g1", "64 deep"},
        {"", "setMask a a", "its own mask"},
        {"setMask a b\nsetMask b c\n", "setMask c a", "its own mask"},
        {"group g a b\n", "setMask a g", "its own mask"},
        {"drawLine l 0 0 5 5\n", "setMask a l", "closed shape"},
        {"", "setOpacity a 1.5", "opacity"},
        {"", "ungroup a", "not a group"},
        {"group g a d\n", "scale g 0 0 5000000", "'d'"},
        {"", "setFill linear 0 0 9 9", "stop"},
        {"", "setFill radial 0 0 9 0 0 0 0 255 2 0 0 0 255", "0 to 1"},
    };
    for (const auto& [before, command, words] : cases) {
        const std::string start = fourBoxes + before, script = start + command;
        INFO(script);
        const ScriptResult result = runScript(script);
        REQUIRE(result.diagnostics.size() == 1);
        INFO(result.diagnostics[0].message);
        CHECK(result.diagnostics[0].message.find(words) != std::string::npos);
        CHECK(result.scene == sceneOf(start));
    }
}

TEST_CASE("a click passes through what is masked away, and through a locked group") {
    const std::string filled = "setFill 9 9 9\n" + fourBoxes;
    CHECK(pick(sceneOf(filled), {}, {16, 16}, 1) == 1);
    CHECK(pick(sceneOf(filled + "setMask b a"), {}, {7, 7}, 1) == 1);
    CHECK_FALSE(pick(sceneOf(filled + "setMask b a"), {}, {16, 16}, 1));
    CHECK_FALSE(pick(sceneOf(filled + "group g b\nsetLocked g on"), {}, {16, 16}, 1));
}

TEST_CASE("SVG has the groups, their opacity and masks, and the gradients") {
    const Scene scene = sceneOf(fourBoxes + "setFill radial 5 5 9  0 255 0 0 255  1 0 0 255 128\nrestyle a\n"
                                            "group g<1> a b\nsetOpacity g<1> 0.25\nsetMask g<1> c");
    const std::string svg = svgOf(scene, {})->bytes;
    for (const char* part : {"<radialGradient", "<clipPath", "opacity=\"0.25\"", "stop-opacity", "g&lt;1&gt;"})
        CHECK_MESSAGE(svg.find(part) != std::string::npos, part);
    CHECK(formatNeeded(scene) == 2);
}

} // namespace
} // namespace rastrum::test
