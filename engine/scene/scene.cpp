#include "engine/scene/scene.hpp"

#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/scene/validation.hpp"
#include "engine/support/progress.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

template <class T> void moveElement(std::vector<T>& items, std::size_t from, std::size_t to) {
    T* const first = items.data();
    if (from < to) std::rotate(first + from, first + from + 1, first + to + 1);
    else std::rotate(first + to, first + from, first + from + 1);
}

} // namespace

Result<Change> Scene::apply(Edit edit) {
    return std::visit([this](auto& specific) { return this->carryOut(specific); }, edit);
}

std::optional<Key> Scene::keyOf(std::string_view id) const {
    return index_.find(id, [this](Key key) -> const std::string& { return slots_[key].id; });
}

std::vector<Key> Scene::keys() const {
    if (!links_.empty()) return keysWithGroups();
    std::vector<Key> existing;
    existing.reserve(size());
    std::copy_if(order_.begin(), order_.end(), std::back_inserter(existing),
                 [this](Key key) { return find(key) != nullptr; });
    return existing;
}

void Scene::forEachKey(const std::function<void(Key)>& visit) const {
    const std::vector<Key> existing = keys();
    const Steps steps(existing.size());
    for (std::size_t i = 0; i < existing.size(); ++i) {
        steps.reach(i);
        visit(existing[i]);
    }
}

bool Scene::operator==(const Scene& other) const {
    const auto sameId = [&](std::optional<Key> a, std::optional<Key> b) {
        return a && b ? at(*a).id == other.at(*b).id : a == b;
    };
    return canvas_ == other.canvas_ && std::ranges::equal(keys(), other.keys(), [&](Key a, Key b) {
               return at(a) == other.at(b) && sameId(groupOf(a), other.groupOf(b)) &&
                      sameId(maskOf(a), other.maskOf(b));
           });
}

MaybeFailure Scene::check(const SetPrimitive& edit) const {
    const Primitive* const old = find(edit.key);
    if (edit.key > nextKey() || (old == nullptr && !edit.primitive)) return Failure{tr("there is no such primitive")};
    if (hasMembers(edit.key) && !(edit.primitive && std::holds_alternative<Group>(edit.primitive->shape)))
        return Failure{tr("{} is a group, and still has members", inQuotes(at(edit.key).id))};
    if (!edit.primitive) return std::nullopt;
    if (MaybeFailure failure = validate(*edit.primitive)) return failure;
    const std::string& id = edit.primitive->id;
    if ((old == nullptr || old->id != id) && keyOf(id)) return Failure{tr("the id {} is in use", inQuotes(id))};
    if (old == nullptr && size() >= limits::primitives)
        return Failure{tr("the scene is at the limit of 5,000,000 primitives")};
    return std::nullopt;
}

/// Memory is found before any list changes, so running out of it leaves them in step.
void Scene::appendSlot(Primitive&& primitive) {
    const Key key = nextKey();
    if (key >= std::min({places_.capacity(), order_.capacity(), reaches_.capacity()})) {
        const std::size_t capacity = std::size_t{key} + key / 2 + 1;
        places_.reserve(capacity);
        order_.reserve(capacity);
        reaches_.reserve(capacity);
    }
    slots_.push(std::move(primitive));
    places_.push_back(key);
    order_.push_back(key);
    reaches_.emplace_back();
}

void Scene::count(const Primitive& primitive, int change) {
    if (std::holds_alternative<FloodFill>(primitive.shape)) floodFills_ += change;
    if (primitive.opacity < 1) translucent_ += change;
}

Result<Change> Scene::add(Primitive primitive) { return apply(SetPrimitive{nextKey(), std::move(primitive)}); }

bool Scene::tryAppend(Primitive& primitive) {
    if (size() >= limits::primitives || validate(primitive)) return false;
    const auto append = [&] {
        const PackedRegion reach = PackedRegion::of(reachOf(primitive));
        count(primitive, 1);
        appendSlot(std::move(primitive));
        reaches_.back() = reach;
        return nextKey() - 1;
    };
    return index_.insertNew(
        primitive.id, [this](Key key) -> const std::string& { return at(key).id; }, append);
}

Result<Change> Scene::carryOut(SetPrimitive& edit) {
    if (MaybeFailure failure = check(edit)) return *failure;
    const Key key = edit.key;
    if (edit.primitive && find(key) == nullptr) index_.makeRoom();
    if (key == nextKey()) appendSlot({});

    Primitive& slot = slots_[key];
    const bool existed = !slot.id.empty();
    if (!edit.primitive || edit.primitive->id != slot.id) {
        if (existed) index_.erase(slot.id, key);
        if (edit.primitive) index_.insert(edit.primitive->id, key);
    }
    count(slot, -1);
    Result<Change> change = Change{SetPrimitive{key, std::nullopt}, {}};
    std::optional<Primitive>& old = std::get<SetPrimitive>(change->inverse).primitive;
    if (existed) old = std::move(slot);
    if (edit.primitive) slot = std::move(*edit.primitive);
    else slot = {};
    count(slot, 1);
    if (links_.isLinked(key)) {
        change->damage = refreshLinked(key, old ? &*old : nullptr);
        return change;
    }

    const std::size_t place = places_[key];
    const Region reach = reachOf(slot);
    change->damage = {unite(reaches_[place].unpacked(), reach), place};
    reaches_[place] = PackedRegion::of(reach);

    // Undoing an addition gives its key back, so the previews of a gesture leave no holes.
    if (!edit.primitive && key + 1 == nextKey() && place == key) {
        slots_.shrink();
        places_.pop_back();
        order_.pop_back();
        reaches_.pop_back();
    }
    return change;
}

Result<Change> Scene::carryOut(Reorder& edit) {
    if (find(edit.key) == nullptr || edit.place >= order_.size())
        return Failure{tr("there is no such primitive or place")};
    if (!links_.empty() && touchesGroup(edit)) return Failure{tr("that would part the members of a group")};
    const std::size_t from = places_[edit.key];
    moveElement(order_, from, edit.place);
    moveElement(reaches_, from, edit.place);
    const auto [lowest, highest] = std::minmax(from, edit.place);
    for (std::size_t place = lowest; place <= highest; ++place)
        places_[order_[place]] = static_cast<std::uint32_t>(place);
    return Change{Reorder{edit.key, from}, {reaches_[edit.place].unpacked(), lowest}};
}

/// Each about its own first baseline. Doing it again undoes it.
void Scene::turnTextsOver() {
    for (Key key = 0; key < nextKey(); ++key) {
        if (!std::holds_alternative<TextShape>(at(key).shape)) continue;
        Affine& placement = std::get<TextShape>(slots_[key].shape).placement;
        placement.yAxis = placement.yAxis * -1;
        refreshWithin(key);
    }
}

Result<Change> Scene::carryOut(SetCanvas& edit) {
    if (MaybeFailure failure = validate(edit.canvas)) return *failure;
    if (edit.canvas.origin != canvas_.origin) turnTextsOver();
    return Change{SetCanvas{std::exchange(canvas_, edit.canvas)}, damageToEverything};
}

Result<Change> Scene::carryOut(ReplaceScene& edit) {
    if (!edit.scene) return Failure{tr("there is no scene to put in place")};
    auto old = std::make_shared<Scene>();
    std::swap(*old, *this);
    std::swap(*this, *edit.scene);
    return Change{ReplaceScene{std::move(old)}, damageToEverything};
}

Result<Edit> resetTo(const Canvas& canvas) {
    auto blank = std::make_shared<Scene>();
    if (const Result<Change> change = blank->apply(SetCanvas{canvas}); !change) return change.failure();
    return Edit(ReplaceScene{std::move(blank)});
}

std::string freshId(const Scene& scene, std::string_view stem, std::size_t first) {
    for (std::size_t number = first;; ++number) {
        std::string id = fmt::format("{}{}", stem, number);
        if (!scene.keyOf(id)) return id;
    }
}

} // namespace rastrum
