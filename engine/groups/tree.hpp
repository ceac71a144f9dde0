#pragma once

#include "engine/scene/scene.hpp"

// Questions about a scene's groups. A "shape" here is any primitive but a group.

namespace rastrum {

/// The key and all that is within it, from the bottom up, each group after its members.
std::vector<Key> allWithin(const Scene& scene, std::span<const Key> keys);
/// The same without the groups.
std::vector<Key> shapesWithin(const Scene& scene, std::span<const Key> keys);

/// Whether the key is in the group, at any depth.
bool isWithin(const Scene& scene, Key key, Key group);
/// Whether it, or a group round it, is locked.
bool isLocked(const Scene& scene, Key key);
/// Those that are not within another of them, once each, from the bottom up.
std::vector<Key> outermostOf(const Scene& scene, std::vector<Key> keys);

/// The group's members, or without one the primitives that are in no group. From the bottom up.
std::vector<Key> levelOf(const Scene& scene, std::optional<Key> group);

/// The smallest box round its shapes.
Box tightBox(const Scene& scene, Key key);

} // namespace rastrum
