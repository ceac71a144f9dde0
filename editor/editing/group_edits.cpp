#include "editor/editing/group_edits.hpp"

#include "editor/editing/enclosed_fills.hpp"
#include "engine/language/translate.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

std::optional<Key> groupAll(Document& document, std::vector<Key> keys) {
    return putGroup(document, freshId(document.scene(), "group"), withEnclosedFills(document, std::move(keys)));
}

} // namespace

std::optional<Key> putGroup(Document& document, const std::string& id, const std::vector<Key>& members) {
    const Key key = document.scene().nextKey();
    const auto make = [&](const SceneEditor& editor) {
        const Result<Key> made = makeGroup(editor, id, members);
        return made ? std::nullopt : MaybeFailure(made.failure());
    };
    if (!succeeded(document, document.applyWhole(make, groupCommand(document.shown(), id, members))))
        return std::nullopt;
    return key;
}

bool putMask(Document& document, Key key, std::optional<Key> mask) {
    const Scene& scene = document.shown();
    return succeeded(document, mask ? checkMask(scene, key, *mask) : std::nullopt) &&
           succeeded(document, document.apply(SetMask{key, mask},
                                              fmt::format("setMask {} {}", scene.at(key).id, idOrNone(scene, mask))));
}

void groupSelection(Document& document) {
    document.settle();
    const std::optional<Key> group = groupAll(document, selectedKeys(document));
    if (!group) return;
    document.commit(phrase("Group"));
    document.selection.set(*group);
}

void ungroupSelection(Document& document) {
    document.settle();
    const Scene& scene = document.shown();
    std::vector<Key> freed;
    for (const Key key : selectedKeys(document)) {
        if (!scene.isGroup(key)) {
            freed.push_back(key);
            continue;
        }
        std::ranges::copy(scene.membersOf(key), std::back_inserter(freed));
        const auto dissolve = [key](const SceneEditor& editor) {
            dissolveGroup(editor, key);
            return std::nullopt;
        };
        if (!succeeded(document, document.applyWhole(dissolve, "ungroup " + scene.at(key).id))) return;
    }
    document.commit(phrase("Ungroup"));
    document.selection.set(freed);
}

void maskSelection(Document& document) {
    document.settle();
    const std::vector<Key> keys = selectedKeys(document);
    if (keys.size() < 2) return complain(document, {tr("Select what is to be masked, and a shape on top of it.")});
    const std::optional<Key> group = groupAll(document, keys);
    if (!group || !putMask(document, *group, keys.back())) return;
    document.commit(phrase("Make mask"));
    document.selection.set(*group);
}

std::vector<Key> maskedInSelection(const Document& document) {
    const Scene& scene = document.shown();
    std::vector<Key> masked;
    if (scene.isFlat()) return masked;
    for (const Key key : document.selection.keys()) {
        const std::optional<Key> group = scene.groupOf(key);
        if (scene.maskOf(key)) masked.push_back(key);
        if (group && scene.maskOf(*group) == key) masked.push_back(*group);
    }
    return masked;
}

void releaseMasks(Document& document) {
    document.settle();
    for (const Key key : maskedInSelection(document)) {
        if (!putMask(document, key, std::nullopt)) return;
    }
    document.commit(phrase("Release mask"));
}

Key selectableFor(const Scene& scene, Key shape, std::optional<Key> beside) {
    Key key = shape;
    for (auto group = scene.groupOf(key); group && !(beside && isWithin(scene, *beside, *group));
         group = scene.groupOf(key))
        key = *group;
    return key;
}

Key selectableFor(const Document& document, Key shape) {
    const Scene& scene = document.shown();
    const std::set<Key>& selected = document.selection.keys();
    for (std::optional<Key> key = shape; key; key = scene.groupOf(*key)) {
        if (selected.contains(*key)) return *key;
    }
    return selectableFor(scene, shape, selected.empty() ? std::nullopt : std::optional(*selected.begin()));
}

void selectOutwards(Document& document) {
    Selection& selection = document.selection;
    const std::optional<Key> group =
        selection.empty() ? std::nullopt : document.shown().groupOf(*selection.keys().begin());
    if (group) selection.set(*group);
    else selection.clear();
}

} // namespace rastrum::editor
