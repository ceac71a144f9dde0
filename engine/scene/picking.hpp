#pragma once

#include "engine/scene/flood_areas.hpp"
#include "engine/scene/scene.hpp"

namespace rastrum {

/// The primitive that a click at `point` means: the topmost whose ink is there, unless an outline above that one passes
/// within `slack`. It is never a group. What is hidden, locked or masked away is passed over.
std::optional<Key> pick(const Scene& scene, const FloodAreas& floods, Point point, double slack);

/// The primitives whose outlines touch the box or lie in it, from the bottom up.
std::vector<Key> pickIn(const Scene& scene, const Box& box);

} // namespace rastrum
