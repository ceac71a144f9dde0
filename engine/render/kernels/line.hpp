#pragma once

#include "engine/raster/line_walk.hpp"
#include "engine/render/kernels/surface.hpp"

namespace rastrum {

/// With 32 bits of fraction, the error summed over a line this long is too small to move a pixel.
constexpr std::int64_t longestFixedPointLine = 1 << 15;

/// The pixels of `dda` or `bresenham` in an opaque colour, by a loop with no decision in it.
inline void storeLine(const Surface& surface, const LineWalk& walk, StepRange steps, Rgba ink) {
    const std::ptrdiff_t along = walk.steep ? surface.stride : 1;
    const std::ptrdiff_t across = (walk.steep ? 1 : surface.stride) * walk.side;
    // The slope is rounded up, which tips every tie sideways; starting a hair lower tips them all back.
    const std::int64_t slope = ((walk.minor << 32) + walk.major - 1) / std::max<std::int64_t>(walk.major, 1);
    std::int64_t sideways = (std::int64_t{1} << 31) - (walk.movesOnTie ? 0 : walk.major + 1) + slope * steps.first;
    std::ptrdiff_t offset = walk.start.y * surface.stride + walk.start.x + along * steps.first;
    Rgba* const origin = surface.origin;
    for (std::int64_t left = steps.last - steps.first; left >= 0; --left, offset += along, sideways += slope)
        origin[offset + (sideways >> 32) * across] = ink;
}

} // namespace rastrum
