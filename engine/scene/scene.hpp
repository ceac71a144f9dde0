#pragma once

#include "engine/scene/edit.hpp"
#include "engine/scene/keys/links.hpp"
#include "engine/support/chunked_vector.hpp"

namespace rastrum {

/// A primitive's `reachOf`, small enough for a large scene's to be scanned from the cache.
struct PackedRegion {
    std::int16_t left = 0;
    std::int16_t top = 0;
    std::int16_t right = 0;
    std::int16_t bottom = 0;

    static PackedRegion of(const Region& r) {
        const auto narrow = [](int value) { return static_cast<std::int16_t>(value); };
        return {narrow(r.left), narrow(r.top), narrow(r.right), narrow(r.bottom)};
    }
    Region unpacked() const { return {left, top, right, bottom}; }
};

/// A canvas and the primitives on it. It changes only through `apply` and `tryAppend`, and is always within the limits.
class Scene {
public:
    /// Checks the edit and carries it out. A refused edit changes nothing.
    Result<Change> apply(Edit edit);

    /// Puts a new primitive on top.
    Result<Change> add(Primitive primitive);

    /// `add` for loading, where nothing will be undone. If `add` would refuse the primitive, it is left untouched.
    bool tryAppend(Primitive& primitive);

    const Canvas& canvas() const { return canvas_; }
    std::size_t size() const { return index_.size(); }
    Key nextKey() const { return static_cast<Key>(slots_.size()); }
    bool hasFloodFills() const { return floodFills_ > 0; }
    /// Whether it is sure to have no group, mask or opacity.
    bool isFlat() const { return links_.empty() && translucent_ == 0; }

    /// Null if the primitive has been deleted. Valid until the next edit.
    const Primitive* find(Key key) const {
        return key < slots_.size() && !slots_[key].id.empty() ? &slots_[key] : nullptr;
    }
    const Primitive& at(Key key) const { return slots_[key]; }
    std::optional<Key> keyOf(std::string_view id) const;
    /// A hint that `keyOf(id)` will soon be called.
    void prefetch(std::string_view id) const { index_.prefetch(id); }

    /// From the bottom up. A deleted primitive keeps its place, which makes deleting and undoing it cost nothing.
    /// The shapes within a group stand next to each other; the place of the group itself means nothing.
    std::span<const Key> order() const { return order_; }
    std::size_t placeOf(Key key) const { return places_[key]; }
    /// By place; empty for primitives that draw nothing, such as hidden and deleted ones and masks.
    std::span<const PackedRegion> reaches() const { return reaches_; }

    /// The keys of the primitives that exist, from the bottom up. A group follows its members.
    std::vector<Key> keys() const;

    /// Calls `visit(key)` for each of `keys()`, as steps of work that may be watched.
    void forEachKey(const std::function<void(Key)>& visit) const;

    bool isGroup(Key key) const { return key < nextKey() && std::holds_alternative<Group>(slots_[key].shape); }
    bool hasMembers(Key group) const { return links_.memberCount(group) > 0; }
    /// From the bottom up.
    std::vector<Key> membersOf(Key group) const;
    std::optional<Key> groupOf(Key key) const;
    /// Its place, or that of a shape within it. This orders any two primitives of which neither holds the other.
    std::size_t placeWithin(Key key) const;
    /// 0 for a shape, 1 for a group of shapes, and so on.
    int levelsWithin(Key key) const;
    /// Whether it and all the groups round it are visible.
    bool isShown(Key key) const;
    std::optional<Key> maskOf(Key key) const;
    bool isMask(Key key) const { return links_.isMask(key); }
    /// Why `SetGroup` or `SetMask` would be refused, if it would.
    MaybeFailure checkNesting(Key key, std::optional<Key> group) const;
    MaybeFailure checkMasking(Key key, std::optional<Key> mask) const;

    /// The same canvas and the same primitives in the same order and groups, whatever their keys.
    bool operator==(const Scene& other) const;

private:
    Result<Change> carryOut(SetPrimitive& edit);
    Result<Change> carryOut(Reorder& edit);
    Result<Change> carryOut(SetCanvas& edit);
    Result<Change> carryOut(ReplaceScene& edit);
    Result<Change> carryOut(SetGroup& edit);
    Result<Change> carryOut(SetMask& edit);
    Result<Change> carryOut(Rearrange& edit);
    MaybeFailure check(const SetPrimitive& edit) const;
    bool touchesGroup(const Reorder& edit) const;
    std::vector<Key> keysWithGroups() const;
    /// These bring reaches up to date, and give the damage.
    Damage refreshWithin(Key key);
    Damage refreshLinked(Key key, const Primitive* old);
    void count(const Primitive& primitive, int change);
    void appendSlot(Primitive&& primitive);
    void turnTextsOver();

    Canvas canvas_;
    /// By key. A deleted primitive's has no id.
    ChunkedVector<Primitive> slots_;
    std::vector<std::uint32_t> places_;
    std::vector<Key> order_;
    std::vector<PackedRegion> reaches_;
    IdIndex index_;
    Links links_;
    int floodFills_ = 0;
    int translucent_ = 0;
};

/// The edit that removes every primitive and sets the canvas.
Result<Edit> resetTo(const Canvas& canvas);

/// `stem` followed by the lowest number that makes an unused id, counting from `first`.
std::string freshId(const Scene& scene, std::string_view stem, std::size_t first = 1);

} // namespace rastrum
