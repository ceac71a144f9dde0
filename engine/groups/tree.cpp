#include "engine/groups/tree.hpp"

#include "engine/scene/shape_queries.hpp"

namespace rastrum {
namespace {

void gatherWithin(const Scene& scene, Key key, std::vector<Key>& keys) {
    for (const Key member : scene.membersOf(key)) gatherWithin(scene, member, keys);
    keys.push_back(key);
}

} // namespace

std::vector<Key> allWithin(const Scene& scene, std::span<const Key> keys) {
    std::vector<Key> all;
    for (const Key key : keys) gatherWithin(scene, key, all);
    return all;
}

std::vector<Key> shapesWithin(const Scene& scene, std::span<const Key> keys) {
    std::vector<Key> shapes = allWithin(scene, keys);
    std::erase_if(shapes, [&](Key key) { return scene.isGroup(key); });
    return shapes;
}

bool isWithin(const Scene& scene, Key key, Key group) {
    for (auto next = scene.groupOf(key); next; next = scene.groupOf(*next)) {
        if (next == group) return true;
    }
    return false;
}

bool isLocked(const Scene& scene, Key key) {
    for (std::optional<Key> next = key; next; next = scene.groupOf(*next)) {
        if (scene.at(*next).locked) return true;
    }
    return false;
}

std::vector<Key> outermostOf(const Scene& scene, std::vector<Key> keys) {
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    std::vector<std::pair<std::size_t, Key>> placed;
    for (const Key key : keys) {
        std::optional<Key> group = scene.groupOf(key);
        while (group && !std::ranges::binary_search(keys, *group)) group = scene.groupOf(*group);
        if (!group) placed.emplace_back(scene.placeWithin(key), key);
    }
    std::ranges::sort(placed);
    keys.clear();
    for (const auto& outer : placed) keys.push_back(outer.second);
    return keys;
}

std::vector<Key> levelOf(const Scene& scene, std::optional<Key> group) {
    if (group) return scene.membersOf(*group);
    std::vector<Key> keys = scene.keys();
    std::erase_if(keys, [&](Key key) { return scene.groupOf(key).has_value(); });
    return keys;
}

Box tightBox(const Scene& scene, Key key) {
    Box box = tightBox(scene.at(key).shape);
    for (const Key member : scene.membersOf(key)) box = unite(box, tightBox(scene, member));
    return box;
}

} // namespace rastrum
