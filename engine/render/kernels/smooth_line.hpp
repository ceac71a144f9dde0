#pragma once

#include "engine/raster/smooth/strip.hpp"
#include "engine/render/kernels/surface.hpp"

namespace rastrum {

/// Blends each pixel of the strip's spans by `Strip::alphaAt`.
void blendStrip(const Surface& surface, const Strip& strip, const Region& region, Color ink);

} // namespace rastrum
