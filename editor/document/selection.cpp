#include "editor/document/selection.hpp"

#include "engine/groups/tree.hpp"

namespace rastrum::editor {

void Selection::set(std::span<const Key> keys) {
    std::set<Key> chosen(keys.begin(), keys.end());
    if (chosen == keys_) return;
    keys_ = std::move(chosen);
    changed();
}

void Selection::toggle(Key key) {
    if (keys_.erase(key) == 0) keys_.insert(key);
    changed();
}

void Selection::dropMissing(const Scene& scene) {
    if (std::erase_if(keys_, [&](Key key) { return scene.find(key) == nullptr; }) > 0) changed();
}

std::vector<Key> Selection::inOrder(const Scene& scene) const {
    std::vector<Key> ordered(keys_.begin(), keys_.end());
    if (!scene.isFlat()) return outermostOf(scene, std::move(ordered));
    std::ranges::sort(ordered, {}, [&](Key key) { return scene.placeOf(key); });
    return ordered;
}

void Selection::changed() {
    ++revision_;
    pivot.reset();
    activePoint.reset();
    nodes.clear();
    stop = 0;
}

} // namespace rastrum::editor
