#pragma once

#include "engine/raster/kernels/bit_row.hpp"
#include "engine/render/kernels/surface.hpp"

namespace rastrum {

/// The pixels of `scanlineFill` in an opaque colour, with nothing sorted: each edge flips one bit in every row that it
/// crosses, and a running exclusive-or along the row says what is inside. `mask` is scratch space, and is left at zero.
void storePolygon(const Surface& surface, std::span<const Pixel> vertices, const Region& region, Color ink,
                  std::vector<BitWord>& mask);

} // namespace rastrum
