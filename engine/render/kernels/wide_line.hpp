#pragma once

#include "engine/raster/stroke/convex.hpp"
#include "engine/render/kernels/surface.hpp"

namespace rastrum {

/// The pixels of `convexSpans` in an opaque colour.
void storeCapsule(const Surface& surface, const Capsule& capsule, const Region& region, Color ink);

} // namespace rastrum
