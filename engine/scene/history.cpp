#include "engine/scene/history.hpp"

namespace rastrum {
namespace {

/// Applies the edits, last first, and leaves in their place those that take it all back.
Damage reverse(Scene& scene, std::vector<Edit>& edits) {
    Damage damage;
    std::reverse(edits.begin(), edits.end());
    for (Edit& edit : edits) {
        Change change = std::move(*scene.apply(std::move(edit)));
        edit = std::move(change.inverse);
        damage = unite(damage, change.damage);
    }
    return damage;
}

} // namespace

void History::record(Edit inverse) { open_.push_back(std::move(inverse)); }

void History::commit(std::string label) {
    if (open_.empty()) return;
    done_.push_back({std::move(label), ++lastSerial_, std::exchange(open_, {})});
    undone_.clear();
}

Damage History::rollBack(Scene& scene) {
    const Damage damage = reverse(scene, open_);
    open_.clear();
    return damage;
}

void History::forget() {
    open_.clear();
    done_.clear();
    undone_.clear();
}

Scene History::committed(Scene scene) const {
    std::vector<Edit> edits = open_;
    for (Edit& edit : edits) {
        // Applying one of these empties the scene that it holds, which the real rollback still needs.
        if (auto* replace = std::get_if<ReplaceScene>(&edit)) replace->scene = std::make_shared<Scene>(*replace->scene);
    }
    reverse(scene, edits);
    return scene;
}

Damage History::travel(Scene& scene, std::vector<Step>& from, std::vector<Step>& to) {
    const Damage damage = rollBack(scene);
    if (from.empty()) return damage;
    to.push_back(std::move(from.back()));
    from.pop_back();
    return unite(damage, reverse(scene, to.back().inverses));
}

Damage History::undo(Scene& scene) { return travel(scene, done_, undone_); }

Damage History::redo(Scene& scene) { return travel(scene, undone_, done_); }

} // namespace rastrum
