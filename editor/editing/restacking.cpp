#include "editor/editing/restacking.hpp"

#include "editor/editing/enclosed_fills.hpp"
#include "engine/language/translate.hpp"

#include <fmt/core.h>

#include <map>

namespace rastrum::editor {
namespace {

bool reorder(Document& document, Key key, std::size_t place) {
    const Scene& scene = document.shown();
    if (place == scene.placeOf(key)) return true;
    const auto below = scene.order().first(place + 1);
    const bool noHoles = scene.size() == scene.order().size();
    const auto rank =
        noHoles ? std::ssize(below) : std::ranges::count_if(below, [&](Key k) { return scene.find(k) != nullptr; });
    // Moving down onto a deleted primitive's place adds one to those at or below it.
    const bool ontoHole = place < scene.placeOf(key) && scene.find(below.back()) == nullptr;
    return succeeded(document, document.apply(Reorder{key, place}, fmt::format("reorder {} {}", scene.at(key).id,
                                                                               rank + (ontoHole ? 1 : 0))));
}

bool moveAmongGroups(Document& document, Key key, const Slot& slot) {
    const Scene& scene = document.shown();
    const std::string id = scene.at(key).id;
    std::string commands;
    if (scene.groupOf(key) != slot.group) commands = fmt::format("setGroup {} {}\n", id, idOrNone(scene, slot.group));
    bool moved = false;
    const auto move = [&](const SceneEditor& editor) {
        const auto changed = [&](Change change) {
            moved = true;
            editor.changed(std::move(change));
        };
        return moveInTree({editor.scene, changed}, key, slot.group, slot.beneath);
    };
    if (!succeeded(document, document.applyWhole(move, ""))) return false;
    if (!moved) return true;
    // Only the first few are echoed, and counting a level for each of thousands would be felt.
    const std::vector<Key> level = document.transcript.isFull() ? std::vector<Key>() : levelOf(scene, slot.group);
    document.transcript.holdCommand(
        commands + fmt::format("reorder {} {}", id, std::ranges::find(level, key) - level.begin() + 1));
    return true;
}

/// What they should lie on, among the rest of their level.
std::optional<Key> anchorFor(const Scene& scene, std::span<const Key> moving, std::vector<Key> others, Restack how) {
    const auto placeOf = [&](Key key) { return scene.placeWithin(key); };
    std::erase_if(others, [&](Key key) { return std::ranges::binary_search(moving, placeOf(key), {}, placeOf); });
    const auto countBelow = [&](Key key) {
        return std::ranges::lower_bound(others, placeOf(key), {}, placeOf) - others.begin();
    };
    const std::ptrdiff_t wanted = how == Restack::ToFront ? std::ssize(others)
                                  : how == Restack::Forward
                                      ? std::min(countBelow(moving.back()) + 1, std::ssize(others))
                                  : how == Restack::Backward ? countBelow(moving.front()) - 1
                                                             : 0;
    return wanted <= 0 ? std::nullopt : std::optional(others[static_cast<std::size_t>(wanted - 1)]);
}

} // namespace

bool moveTo(Document& document, std::span<const Key> keys, Slot slot) {
    const Scene& scene = document.shown();
    for (const Key key : keys) {
        if (key == slot.beneath) continue;
        const std::size_t place = slot.beneath ? scene.placeOf(*slot.beneath) : 0;
        const bool moved = scene.isFlat()
                               ? reorder(document, key, place + (slot.beneath && scene.placeOf(key) > place ? 1 : 0))
                               : moveAmongGroups(document, key, slot);
        if (!moved) return false;
        slot.beneath = key;
    }
    return true;
}

void moveSelectionTo(Document& document, const Slot& slot) {
    document.settle();
    if (moveTo(document, withEnclosedFills(document, selectedKeys(document)), slot)) document.commit(phrase("Reorder"));
}

void restackSelection(Document& document, Restack how) {
    document.settle();
    const Scene& scene = document.shown();
    std::map<std::optional<Key>, std::vector<Key>> byGroup;
    for (const Key key : withEnclosedFills(document, selectedKeys(document)))
        byGroup[scene.groupOf(key)].push_back(key);
    for (const auto& [group, moving] : byGroup) {
        std::vector<Key> level = levelOf(scene, group);
        if (level.size() > moving.size() &&
            !moveTo(document, moving, {group, anchorFor(scene, moving, std::move(level), how)}))
            return;
    }
    document.commit(phrase("Reorder"));
}

} // namespace rastrum::editor
