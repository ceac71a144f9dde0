#pragma once

#include "engine/scene/canvas.hpp"
#include "engine/scene/keys/id_index.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

class Scene;

/// Replaces, deletes or restores a primitive. With the scene's `nextKey()` it adds one on top.
struct SetPrimitive {
    Key key = 0;
    std::optional<Primitive> primitive;
};

/// Moves a primitive to a place in the scene's `order()`, outside any group. `moveInTree` moves groups and members.
struct Reorder {
    Key key = 0;
    std::size_t place = 0;
};

struct SetCanvas {
    Canvas canvas;
};

/// Replaces everything. The scene given is emptied into the edited one.
struct ReplaceScene {
    std::shared_ptr<Scene> scene;
};

/// The edits below convert to this, so that a program that visits only the edits above still compiles.
inline Reorder unknownEdit;

// These are the parts of the changes in groups/grouping.hpp, which keep each group's shapes together in the order.

struct SetGroup {
    Key key = 0;
    std::optional<Key> group;

    operator Reorder&() const& { return unknownEdit; }
    operator Reorder() && { return {}; }
};

struct SetMask {
    Key key = 0;
    std::optional<Key> mask;

    operator Reorder&() const& { return unknownEdit; }
    operator Reorder() && { return {}; }
};

/// Gives the primitives at the places from `first` another order.
struct Rearrange {
    std::size_t first = 0;
    std::vector<Key> order;

    operator Reorder&() const& { return unknownEdit; }
    operator Reorder() && { return {}; }
};

using Edit = std::variant<SetPrimitive, Reorder, SetCanvas, ReplaceScene, SetGroup, SetMask, Rearrange>;

/// What has to be drawn again.
struct Damage {
    /// In canvas coordinates. Flood fills above the change may spread it further.
    Region area;
    /// The lowest place in the scene's order that changed.
    std::size_t lowestPlace = std::numeric_limits<std::size_t>::max();
};

constexpr Damage damageToEverything{largestCanvas, 0};

inline Damage unite(const Damage& a, const Damage& b) {
    return {unite(a.area, b.area), std::min(a.lowestPlace, b.lowestPlace)};
}

/// The outcome of an edit.
struct Change {
    Edit inverse;
    Damage damage;
};

} // namespace rastrum
