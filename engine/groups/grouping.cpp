#include "engine/groups/grouping.hpp"

#include "engine/groups/tree.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <map>
#include <unordered_map>

namespace rastrum {
namespace {

/// Brings the shapes, which come from the bottom up, together just beneath what is now at the place `gap`.
void gatherAt(const SceneEditor& editor, std::span<const Key> shapes, std::size_t gap) {
    const Scene& scene = editor.scene;
    if (shapes.empty()) return;
    const std::size_t first = std::min(gap, scene.placeOf(shapes.front()));
    const std::span<const Key> old =
        scene.order().first(std::max(gap, scene.placeOf(shapes.back()) + 1)).subspan(first);
    std::vector<Key> order;
    order.reserve(old.size());
    auto moving = shapes.begin();
    for (std::size_t i = 0; i <= old.size(); ++i) {
        if (first + i == gap) order.insert(order.end(), shapes.begin(), shapes.end());
        if (moving != shapes.end() && old[i] == *moving) ++moving;
        else if (i < old.size()) order.push_back(old[i]);
    }
    if (!std::ranges::equal(order, old)) editor.apply(Rearrange{first, std::move(order)});
}

std::vector<Key> shapesByPlace(const Scene& scene, std::span<const Key> keys) {
    std::vector<Key> shapes = shapesWithin(scene, keys);
    std::ranges::sort(shapes, {}, [&](Key key) { return scene.placeOf(key); });
    return shapes;
}

/// The places just beneath and just above its shapes.
std::pair<std::size_t, std::size_t> gapsRound(const Scene& scene, Key key) {
    const std::vector<Key> shapes = shapesByPlace(scene, std::array{key});
    if (shapes.empty()) return {scene.placeOf(key), scene.placeOf(key)};
    return {scene.placeOf(shapes.front()), scene.placeOf(shapes.back()) + 1};
}

void removeIfEmptied(const SceneEditor& editor, std::optional<Key> group) {
    while (group && editor.scene.isGroup(*group) && !editor.scene.hasMembers(*group))
        editor.apply(SetPrimitive{*std::exchange(group, editor.scene.groupOf(*group)), std::nullopt});
}

/// Adds a group without members that is fit to take these, within `outer`.
Result<Key> addGroupFor(const SceneEditor& editor, std::string id, std::span<const Key> members,
                        std::optional<Key> outer) {
    Scene& scene = editor.scene;
    if (members.empty()) return Failure{tr("a group needs at least one member")};
    int levels = 0;
    for (const Key member : members) levels = std::max(levels, scene.levelsWithin(member));
    for (auto group = outer; group; group = scene.groupOf(*group)) ++levels;
    if (levels >= limits::groupDepth) return Failure{tr("groups would nest past the limit of 64 deep")};

    const Key group = scene.nextKey();
    Result<Change> added = scene.add({std::move(id), Group{}});
    if (!added) return added.failure();
    if (editor.changed) editor.changed(std::move(*added));
    if (outer) editor.apply(SetGroup{group, outer});
    return group;
}

bool isShape(const Scene& scene, Key key) { return scene.find(key) != nullptr && !scene.isGroup(key); }

/// The shapes among these, which come from the bottom up, with each group's brought up to its topmost one.
std::vector<Key> gatheredShapes(const Scene& scene, std::span<const Key> keys) {
    // Going down, a group is first met at its topmost shape.
    std::unordered_map<Key, std::vector<Key>> membersDown;
    std::vector<Key> waiting;
    for (std::size_t i = keys.size(); i-- > 0;) {
        if (!isShape(scene, keys[i])) continue;
        for (Key key = keys[i];;) {
            const std::optional<Key> group = scene.groupOf(key);
            std::vector<Key>& level = group ? membersDown[*group] : waiting;
            level.push_back(key);
            if (!group || level.size() > 1) break;
            key = *group;
        }
    }
    std::vector<Key> shapes;
    while (!waiting.empty()) {
        const Key lowest = waiting.back();
        waiting.pop_back();
        if (scene.isGroup(lowest)) std::ranges::copy(membersDown[lowest], std::back_inserter(waiting));
        else shapes.push_back(lowest);
    }
    return shapes;
}

} // namespace

void SceneEditor::apply(Edit edit) const {
    Change change = std::move(*scene.apply(std::move(edit)));
    if (changed) changed(std::move(change));
}

Result<Key> makeGroup(const SceneEditor& editor, std::string id, std::vector<Key> members) {
    const Scene& scene = editor.scene;
    members = outermostOf(scene, std::move(members));
    const std::optional<Key> outer = members.empty() ? std::nullopt : scene.groupOf(members.back());
    Result<Key> group = addGroupFor(editor, std::move(id), members, outer);
    if (!group) return group;
    const std::vector<Key> shapes = shapesByPlace(scene, members);
    if (!shapes.empty()) gatherAt(editor, shapes, scene.placeOf(shapes.back()) + 1);
    for (const Key member : members) {
        const std::optional<Key> left = scene.groupOf(member);
        editor.apply(SetGroup{member, *group});
        removeIfEmptied(editor, left);
    }
    return group;
}

Result<Key> makeScatteredGroup(const SceneEditor& editor, std::string id, std::vector<Key> members,
                               Scattering& scattering) {
    const Scene& scene = editor.scene;
    members = outermostOf(scene, std::move(members));
    Result<Key> group = addGroupFor(editor, std::move(id), members, std::nullopt);
    if (!group) return group;
    for (const Key shape : shapesWithin(scene, members)) {
        scattering.first = std::min(scattering.first, scene.placeOf(shape));
        scattering.end = std::max(scattering.end, scene.placeOf(shape) + 1);
    }
    for (const Key member : members) editor.apply(SetGroup{member, *group});
    return group;
}

void gatherScattered(const SceneEditor& editor, Scattering& scattering) {
    if (scattering.empty()) return;
    const Scene& scene = editor.scene;
    const auto [first, end] = std::exchange(scattering, {});
    const std::span<const Key> old = scene.order().first(end).subspan(first);
    const std::vector<Key> shapes = gatheredShapes(scene, old);
    std::vector<Key> order(old.begin(), old.end());
    auto next = shapes.begin();
    for (Key& key : order) {
        if (isShape(scene, key)) key = *next++;
    }
    if (!std::ranges::equal(order, old)) editor.apply(Rearrange{first, std::move(order)});
}

void dissolveGroup(const SceneEditor& editor, Key group) {
    const Scene& scene = editor.scene;
    const Primitive whole = scene.at(group);
    const std::optional<Key> mask = scene.maskOf(group);
    for (const Key key : scene.membersOf(group)) {
        editor.apply(SetGroup{key, scene.groupOf(group)});
        if (key == mask) continue;
        if (mask && !scene.maskOf(key) && !checkMask(scene, key, *mask)) editor.apply(SetMask{key, mask});
        if (whole.visible && !whole.locked && whole.opacity == 1) continue;
        Primitive member = scene.at(key);
        member.opacity *= whole.opacity;
        member.visible = member.visible && (whole.visible || scene.isMask(key));
        member.locked = member.locked || whole.locked;
        editor.apply(SetPrimitive{key, std::move(member)});
    }
    editor.apply(SetPrimitive{group, std::nullopt});
}

MaybeFailure moveInTree(const SceneEditor& editor, Key key, std::optional<Key> group, std::optional<Key> beneath) {
    const Scene& scene = editor.scene;
    if (MaybeFailure failure = scene.checkNesting(key, group)) return failure;
    const std::size_t gap = beneath ? gapsRound(scene, *beneath).second : group ? gapsRound(scene, *group).first : 0;
    gatherAt(editor, shapesByPlace(scene, std::array{key}), gap);
    const std::optional<Key> left = scene.groupOf(key);
    if (left == group) return std::nullopt;
    editor.apply(SetGroup{key, group});
    removeIfEmptied(editor, left);
    return std::nullopt;
}

void deleteWhole(const SceneEditor& editor, Key key) {
    const std::optional<Key> left = editor.scene.groupOf(key);
    for (const Key doomed : allWithin(editor.scene, std::array{key})) editor.apply(SetPrimitive{doomed, std::nullopt});
    removeIfEmptied(editor, left);
}

MaybeFailure checkMask(const Scene& scene, Key key, Key mask) {
    const Primitive& shape = scene.at(mask);
    if (isWithin(scene, key, mask)) return Failure{tr("{} would be within its own mask", inQuotes(scene.at(key).id))};
    if (MaybeFailure failure = scene.checkMasking(key, mask)) return failure;
    if (canBeMask(shape.shape)) return std::nullopt;
    return Failure{
        tr("a mask is a closed shape or a text, and the {} {} is not", tr(kindName(shape.shape)), inQuotes(shape.id))};
}

Result<std::vector<Key>> copyWhole(const SceneEditor& editor, const Scene& source, std::span<const Key> keys,
                                   const std::function<std::string(Key)>& rename) {
    Scene& scene = editor.scene;
    const std::vector<Key> originals = allWithin(source, keys);
    if (scene.size() + originals.size() > limits::primitives)
        return Failure{tr("the scene would pass the limit of 5,000,000 primitives")};
    std::map<Key, Key> copies;
    for (const Key key : originals) {
        Primitive copy = source.at(key);
        copy.id = rename(key);
        copies[key] = scene.nextKey();
        editor.apply(SetPrimitive{scene.nextKey(), std::move(copy)});
        for (const Key member : source.membersOf(key)) editor.apply(SetGroup{copies[member], copies[key]});
    }
    for (const Key key : originals) {
        const std::optional<Key> mask = source.maskOf(key);
        if (mask && copies.contains(*mask)) editor.apply(SetMask{copies[key], copies[*mask]});
        else if (mask && &source == &scene) editor.apply(SetMask{copies[key], mask});
    }
    std::vector<Key> outermost;
    for (const Key key : keys) outermost.push_back(copies[key]);
    return outermost;
}

} // namespace rastrum
