#include "editor/scripting/tree_difference.hpp"

#include "editor/document/transcript.hpp"
#include "engine/groups/tree.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

std::string_view idAt(const Scene& scene, std::optional<Key> key) {
    return key ? scene.at(*key).id : std::string_view();
}

} // namespace

void TreeDifference::removeWhatHasGone() {
    const auto hasGone = [&](Key key) {
        const std::optional<Key> now = after_.keyOf(made_.at(key).id);
        return before_.keyOf(made_.at(key).id) && (!now || after_.isGroup(*now) != made_.isGroup(key));
    };
    std::vector<Key> keys = made_.keys();
    std::ranges::reverse(keys);
    for (const Key key : keys) {
        if (made_.find(key) == nullptr || !hasGone(key)) continue;
        const Primitive doomed = made_.at(key);
        if (std::ranges::all_of(allWithin(made_, std::array{key}), hasGone)) {
            writer_.line("delete " + doomed.id);
            deleteWhole({made_}, key);
            continue;
        }
        // Its members must inherit nothing: what they have is written for each.
        const Primitive plain{doomed.id, Group{}};
        writer_.setFlags(doomed, plain);
        if (made_.maskOf(key)) writer_.line(fmt::format("setMask {} {}", doomed.id, idOrNone(made_, std::nullopt)));
        writer_.line("ungroup " + doomed.id);
        const SceneEditor editor{made_};
        editor.apply(SetPrimitive{key, plain});
        editor.apply(SetMask{key, std::nullopt});
        dissolveGroup(editor, key);
    }
}

void TreeDifference::noteDrawnAnew(const Primitive& primitive) {
    if (const std::optional<Key> old = made_.keyOf(primitive.id)) deleteWhole({made_}, *old);
    static_cast<void>(made_.add(primitive));
    displaced_.insert(primitive.id);
}

bool TreeDifference::mustFollow(Key key, Link link) const {
    const std::string& id = after_.at(key).id;
    const std::string_view wanted = idAt(after_, (after_.*link)(key));
    const std::optional<Key> now = made_.keyOf(id);
    const std::optional<Key> old = before_.keyOf(id);
    if (!now || idAt(made_, (made_.*link)(*now)) == wanted) return false;
    return !old || displaced_.contains(id) || displaced_.contains(wanted) ||
           idAt(before_, (before_.*link)(*old)) != wanted;
}

void TreeDifference::setGroup(std::string_view id, std::optional<Key> group) {
    const Key key = *made_.keyOf(id);
    const std::string command = fmt::format("setGroup {} {}", id, idOrNone(made_, group));
    const std::vector<Key> level = levelOf(made_, group);
    if (moveInTree({made_}, key, group, level.back())) return;
    writer_.line(command);
    displaced_.insert(id);
}

void TreeDifference::create(Key group) {
    const Primitive& wanted = after_.at(group);
    std::vector<Key> members;
    for (const Key member : after_.membersOf(group)) {
        if (const std::optional<Key> key = made_.keyOf(after_.at(member).id)) members.push_back(*key);
    }
    const std::string command = groupCommand(made_, wanted.id, members);
    if (!makeGroup({made_}, wanted.id, members)) return;
    writer_.line(command);
    writer_.setFlags({}, wanted);
    displaced_.insert(wanted.id);
    for (const Key member : after_.membersOf(group)) displaced_.insert(after_.at(member).id);
}

void TreeDifference::gather(Key group) {
    const Primitive& wanted = after_.at(group);
    const std::optional<Key> old = before_.keyOf(wanted.id);
    const bool scriptHasRemovedIt = old && before_.isGroup(*old) && !target_.keyOf(wanted.id);
    if (!made_.keyOf(wanted.id) && !scriptHasRemovedIt) create(group);
    else if (old && made_.keyOf(wanted.id)) writer_.setFlags(before_.at(*old), wanted);
    const std::optional<Key> now = made_.keyOf(wanted.id);
    if (!now || !made_.isGroup(*now)) return;
    for (const Key member : after_.membersOf(group)) {
        if (mustFollow(member, &Scene::groupOf)) setGroup(after_.at(member).id, now);
    }
}

void TreeDifference::regroup() {
    const std::vector<Key> keys = after_.keys();
    // A group comes out first if it is to hold one that is round it now.
    for (const Key key : keys) {
        const std::optional<Key> now = made_.keyOf(after_.at(key).id);
        if (after_.isGroup(key) && mustFollow(key, &Scene::groupOf) && made_.groupOf(*now))
            setGroup(after_.at(key).id, std::nullopt);
    }
    for (const Key key : keys) {
        if (after_.isGroup(key)) gather(key);
    }
    for (const Key key : keys) {
        if (!after_.groupOf(key) && mustFollow(key, &Scene::groupOf)) setGroup(after_.at(key).id, std::nullopt);
    }
}

void TreeDifference::reorder(const Ids& restacked) {
    // By group: the last of its members that has been met.
    std::map<std::optional<Key>, std::optional<Key>> last;
    for (const Key wanted : after_.keys()) {
        const std::string& id = after_.at(wanted).id;
        const std::optional<Key> key = made_.keyOf(id);
        if (!key) continue;
        const std::optional<Key> group = made_.groupOf(*key);
        const std::optional<Key> beneath = std::exchange(last[group], key);
        if (!restacked.contains(id) && !displaced_.contains(id)) continue;
        bool moved = false;
        moveInTree({made_, [&](const Change&) { moved = true; }}, *key, group, beneath);
        if (!moved) continue;
        const std::vector<Key> level = levelOf(made_, group);
        writer_.line(fmt::format("reorder {} {}", id, std::ranges::find(level, *key) - level.begin() + 1));
    }
}

void TreeDifference::mask() {
    std::vector<Key> keys = after_.keys();
    std::erase_if(keys, [&](Key key) { return !mustFollow(key, &Scene::maskOf); });
    const auto setMask = [&](Key key, std::optional<Key> mask) {
        if (made_.maskOf(key) == mask || (mask && checkMask(made_, key, *mask))) return;
        writer_.line(fmt::format("setMask {} {}", made_.at(key).id, idOrNone(made_, mask)));
        SceneEditor{made_}.apply(SetMask{key, mask});
    };
    // The old ones go first, as a new one might close a circle with them.
    for (const Key key : keys) setMask(*made_.keyOf(after_.at(key).id), std::nullopt);
    for (const Key key : keys) {
        if (const std::optional<Key> mask = after_.maskOf(key))
            setMask(*made_.keyOf(after_.at(key).id), made_.keyOf(after_.at(*mask).id));
    }
}

} // namespace rastrum::editor
