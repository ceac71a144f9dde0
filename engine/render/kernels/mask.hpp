#pragma once

#include "engine/render/kernels/surface.hpp"

// A mask is one alpha for each pixel of a region, row by row.

namespace rastrum {

/// These read a mask, and write a sum, for up to this many bytes past the end of a row.
constexpr int maskPadding = 16;

/// Adds rows of `width` alphas to a sum, up to 255. The rows of `from` are filled up with zeros to whole paddings.
void addMask(const std::uint8_t* from, int fromStride, int width, int rows, std::uint8_t* sum, int sumStride);

/// Blends each pixel of the region by its alpha.
void blendMask(const Surface& surface, const Region& region, const std::uint8_t* alphas, int stride, Color color);

} // namespace rastrum
