#pragma once

#include "engine/geometry/pixel.hpp"

// Anti-aliasing counts samples. A row of pixels is cut into 32 level slices, and each slice has 8 samples in every
// pixel. A sample is in a shape or out of it, so overlaps and crossings need no finding: they are an OR and an XOR.

namespace rastrum {

constexpr int slicesPerRow = 32;
/// Along one slice.
constexpr int samplesPerPixel = 8;

/// A height in slices, of which the whole numbers are sampled.
constexpr double inSlices(double y) { return y * slicesPerRow + (slicesPerRow - 1) / 2.0; }

/// A position along a slice in samples, from the left side of pixel 0.
constexpr double inSamples(double x) { return x * samplesPerPixel + samplesPerPixel / 2.0; }

/// How far the samples of a slice are moved to the left, between -0.5 and 0.5. No two slices of a row agree, and
/// reversing the bits of their numbers spreads them so that edges at all angles are measured about equally well.
constexpr float staggerOf(int slice) {
    int reversed = 0;
    for (int bit = 1; bit < slicesPerRow; bit *= 2) reversed = 2 * reversed + ((slice & bit) != 0 ? 1 : 0);
    return 0.5F - (static_cast<float>(reversed ^ 0b01010) + 0.5F) / slicesPerRow;
}

} // namespace rastrum
