#pragma once

#include "engine/raster/curve_chain.hpp"
#include "engine/render/kernels/surface.hpp"

namespace rastrum {

/// The pixels of the runs that lie in the region, in an opaque colour. None may lie to its left or right.
void storeRuns(const Surface& surface, std::span<const PixelRun> runs, const Region& region, Rgba ink);

} // namespace rastrum
