#pragma once

#include "engine/render/kernels/surface.hpp"

namespace rastrum {

/// Beyond this, skipping to the visible part matters more than a quick step.
constexpr int largestStoredEllipse = 2048;

/// The pixels of `ellipseOutline` in an opaque colour. One quadrant is walked with no branch on its decisions, and its
/// mirror images are stored on the way, so that the walk overlaps the wait for memory.
void storeEllipse(const Surface& surface, const Region& box, const Region& region, Rgba ink);

} // namespace rastrum
