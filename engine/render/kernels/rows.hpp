#pragma once

#include "engine/raster/kernels/bit_row.hpp"
#include "engine/raster/smooth/coverage.hpp"
#include "engine/render/kernels/surface.hpp"

// Work on one row of pixels, in the widest vectors that the processor has. Each gives the bytes of the one-pixel
// function `over`, and changes no pixel beyond those asked for.

namespace rastrum {

void fillRow(Rgba* row, int count, Color color);
void blendSpan(const Surface& surface, const Span& span, Color color);

void blendCoverage(const Surface& surface, const Coverage& coverage, Color color);

/// Sets the bits of the pixels that equal `wanted` and clears the others.
void markRow(const Rgba* row, int count, Rgba wanted, BitWord* bits);

/// Fills the pixels whose bits are set.
void fillRowByBits(Rgba* row, int count, const BitWord* bits, Color color);

/// Fills the pixels that have an odd number of `crossings` at or before them, and clears those bits. Each row has
/// `words` of them, and an even number.
void fillRowsEvenOdd(const Surface& surface, Pixel corner, int rows, BitWord* crossings, int words, Color color);

} // namespace rastrum
