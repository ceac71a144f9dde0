#pragma once

#include "engine/raster/kernels/bit_row.hpp"
#include "engine/raster/smooth/area_boundaries.hpp"
#include "engine/render/kernels/surface.hpp"

namespace rastrum {

/// Scratch space that is all zeros between calls.
struct AreaCells {
    std::vector<std::int32_t> steps;
    /// For each block of columns, a bit for each row that has steps in it.
    std::vector<BitWord> touched;
};

/// Blends each pixel by the share of it that lies within the boundaries, from the exact areas beside them.
void blendArea(const Surface& surface, std::span<const Boundary> boundaries, const Region& region, Color ink,
               AreaCells& cells);

} // namespace rastrum
