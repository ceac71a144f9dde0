#pragma once

#include "engine/scene/canvas.hpp"
#include "engine/scene/id_index.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

class Scene;

/// Replaces, deletes or restores a primitive. With the scene's `nextKey()` it adds one on top.
struct SetPrimitive {
    Key key = 0;
    std::optional<Primitive> primitive;
};

/// Moves a primitive to a place in the scene's `order()`.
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

using Edit = std::variant<SetPrimitive, Reorder, SetCanvas, ReplaceScene>;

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
