#pragma once

#include "engine/groups/grouping.hpp"

namespace rastrum {

/// Moves the upright edges and the curves' extremes of these anti-aliased shapes, and of those within these groups,
/// onto the borders between pixels, and makes stroke widths whole. Every shape stays of its kind.
void fitToGrid(const SceneEditor& editor, std::span<const Key> keys);

} // namespace rastrum
