// The part of Scene that deals with groups and masks.

#include "engine/language/translate.hpp"
#include "engine/scene/scene.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

namespace rastrum {

std::optional<Key> Scene::groupOf(Key key) const {
    const std::optional<Key> group = links_.groupOf(key);
    return group && isGroup(*group) ? group : std::nullopt;
}

std::optional<Key> Scene::maskOf(Key key) const {
    const std::optional<Key> mask = links_.maskOf(key);
    return mask && find(*mask) != nullptr ? mask : std::nullopt;
}

std::vector<Key> Scene::membersOf(Key group) const {
    std::vector<std::pair<std::size_t, Key>> placed;
    for (auto member = links_.firstMember(group); member; member = links_.nextMember(*member)) {
        if (find(*member) != nullptr) placed.emplace_back(placeWithin(*member), *member);
    }
    std::ranges::sort(placed);
    std::vector<Key> members;
    members.reserve(placed.size());
    for (const auto& member : placed) members.push_back(member.second);
    return members;
}

std::size_t Scene::placeWithin(Key key) const {
    for (auto member = links_.firstMember(key); member; member = links_.nextMember(*member)) {
        if (find(*member) != nullptr) return placeWithin(*member);
    }
    return places_[key];
}

bool Scene::isShown(Key key) const {
    for (std::optional<Key> next = key; next; next = groupOf(*next)) {
        if (!at(*next).visible) return false;
    }
    return true;
}

std::vector<Key> Scene::keysWithGroups() const {
    std::vector<Key> existing;
    existing.reserve(size());
    std::vector<int> membersSeen(slots_.size());
    for (const Key key : order_) {
        if (find(key) == nullptr || links_.memberCount(key) > 0) continue;
        existing.push_back(key);
        for (auto group = groupOf(key); group && ++membersSeen[*group] == links_.memberCount(*group);
             group = groupOf(*group))
            existing.push_back(*group);
    }
    return existing;
}

Damage Scene::refreshWithin(Key key) {
    const std::size_t place = places_[key];
    const Primitive& primitive = std::as_const(slots_)[key];
    const Region reach = links_.isMask(key) || !isShown(key) ? Region() : reachOf(primitive);
    Damage damage{unite(reaches_[place].unpacked(), reach), place};
    reaches_[place] = PackedRegion::of(reach);
    for (auto member = links_.firstMember(key); member; member = links_.nextMember(*member))
        damage = unite(damage, refreshWithin(*member));
    return damage;
}

/// `old` is what the key stood for until now.
Damage Scene::refreshLinked(Key key, const Primitive* old) {
    const Primitive* const now = find(key);
    const bool cameOrWent = (old == nullptr) != (now == nullptr);
    if (cameOrWent) links_.noteExistence(key, now != nullptr);
    Damage damage = refreshWithin(key);
    if (const std::optional<Key> mask = links_.maskOf(key); mask && cameOrWent)
        damage = unite(damage, refreshWithin(*mask));
    if (!links_.isMask(key)) return damage;
    // A mask that is hidden or gone lets everything through.
    if (old == nullptr || now == nullptr || old->visible != now->visible) return damageToEverything;
    return {unite(damage.area, unite(reachOf(*old), reachOf(*now))), 0};
}

int Scene::levelsWithin(Key key) const {
    int deepest = 0;
    for (auto member = links_.firstMember(key); member; member = links_.nextMember(*member)) {
        if (find(*member) != nullptr) deepest = std::max(deepest, levelsWithin(*member));
    }
    return deepest + (isGroup(key) ? 1 : 0);
}

MaybeFailure Scene::checkNesting(Key key, std::optional<Key> group) const {
    if (find(key) == nullptr || (group && !isGroup(*group))) return Failure{tr("there is no such primitive or group")};
    if (!isGroup(key)) return std::nullopt;
    int levels = 0;
    for (; group; group = links_.groupOf(*group), ++levels) {
        if (group == key) return Failure{tr("the group {} would contain itself", inQuotes(at(key).id))};
    }
    if (levels + levelsWithin(key) > limits::groupDepth)
        return Failure{tr("groups would nest past the limit of 64 deep")};
    return std::nullopt;
}

Result<Change> Scene::carryOut(SetGroup& edit) {
    if (MaybeFailure failure = checkNesting(edit.key, edit.group)) return *failure;
    links_.makeRoom(slots_.size());
    const SetGroup inverse{edit.key, groupOf(edit.key)};
    links_.setGroup(edit.key, edit.group);
    return Change{inverse, refreshWithin(edit.key)};
}

MaybeFailure Scene::checkMasking(Key key, std::optional<Key> mask) const {
    if (find(key) == nullptr || mask >= nextKey()) return Failure{tr("there is no such primitive")};
    for (; mask; mask = links_.maskOf(*mask)) {
        if (mask == key) return Failure{tr("{} would be its own mask", inQuotes(at(key).id))};
    }
    return std::nullopt;
}

Result<Change> Scene::carryOut(SetMask& edit) {
    if (MaybeFailure failure = checkMasking(edit.key, edit.mask)) return *failure;
    links_.makeRoom(slots_.size());
    const SetMask inverse{edit.key, links_.maskOf(edit.key)};
    links_.setMask(edit.key, edit.mask);
    Damage damage = refreshWithin(edit.key);
    for (const std::optional<Key> mask : {inverse.mask, edit.mask}) {
        if (mask) damage = unite(damage, refreshWithin(*mask));
    }
    return Change{inverse, links_.isMask(edit.key) ? damageToEverything : damage};
}

/// Whether it moves a group or a member, or would part a group's shapes.
bool Scene::touchesGroup(const Reorder& edit) const {
    if (isGroup(edit.key) || groupOf(edit.key)) return true;
    const auto outermostFrom = [&](std::size_t place, std::size_t step) -> std::optional<Key> {
        while (place < order_.size() && (find(order_[place]) == nullptr || isGroup(order_[place]))) place += step;
        if (place >= order_.size()) return std::nullopt;
        Key key = order_[place];
        while (groupOf(key)) key = *groupOf(key);
        return key;
    };
    const std::size_t gap = edit.place + (edit.place > places_[edit.key] ? 1 : 0);
    const std::optional<Key> above = outermostFrom(gap, 1);
    return above && above == outermostFrom(gap - 1, std::numeric_limits<std::size_t>::max());
}

Result<Change> Scene::carryOut(Rearrange& edit) {
    const std::size_t count = edit.order.size();
    const Failure unfit{tr("those are not the primitives of those places")};
    if (edit.first > order_.size() || count > order_.size() - edit.first) return unfit;
    std::vector<PackedRegion> reaches;
    reaches.reserve(count);
    std::vector<bool> seen(count);
    for (const Key key : edit.order) {
        const std::size_t from = key < nextKey() ? places_[key] - edit.first : count;
        if (from >= count || seen[from]) return unfit;
        seen[from] = true;
        reaches.push_back(reaches_[places_[key]]);
    }
    Region area;
    for (std::size_t i = 0, place = edit.first; i < count; ++i, ++place) {
        std::swap(order_[place], edit.order[i]);
        places_[order_[place]] = static_cast<std::uint32_t>(place);
        reaches_[place] = reaches[i];
        area = unite(area, reaches[i].unpacked());
    }
    const Damage damage{area, edit.first};
    return Change{std::move(edit), damage};
}

} // namespace rastrum
