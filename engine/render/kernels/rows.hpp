#pragma once

#include "engine/image/color.hpp"
#include "engine/raster/bit_row.hpp"

// Work on one row of pixels, in the widest vectors that the processor has. Each gives the bytes of the one-pixel
// functions `over` and `coverageToAlpha`, and touches no pixel beyond `count`.

namespace rastrum {

void fillRow(Rgba* row, int count, Color color);
void blendRow(Rgba* row, int count, Color color);

/// Blends by the running sum of `steps`, and zeroes them as a `CoverageSink` must.
void blendRowByCoverage(Rgba* row, int count, std::int32_t* steps, Color color);

/// Sets the bits of the pixels that equal `wanted` and clears the others.
void markRow(const Rgba* row, int count, Rgba wanted, BitWord* bits);

/// Fills the pixels that have an odd number of `crossings` at or before them, and clears those bits.
void fillRowEvenOdd(Rgba* row, int count, BitWord* crossings, Color color);

} // namespace rastrum
