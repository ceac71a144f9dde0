#pragma once

#include "engine/raster/strip.hpp"
#include "engine/render/surface.hpp"

namespace rastrum {

/// The pixels of `convexSpans` in an opaque colour.
void storeCapsule(const Surface& surface, const Capsule& capsule, const Region& region, Color ink);

/// Blends each pixel of the strip's spans by `Strip::alphaAt`.
void blendStrip(const Surface& surface, const Strip& strip, const Region& region, Color ink);

} // namespace rastrum
