#pragma once

#include "engine/raster/curve_chain.hpp"
#include "engine/raster/line_walk.hpp"
#include "engine/render/surface.hpp"

namespace rastrum {

/// With 32 bits of fraction, the error summed over a line this long is too small to move a pixel.
constexpr std::int64_t longestFixedPointLine = 1 << 15;

/// Stores `count` pixels by a loop with no decision in it. `sideways` and `slope` have 32 bits of fraction; the other
/// three are distances in the picture's memory.
inline void storeSteps(Rgba* origin, std::ptrdiff_t offset, std::ptrdiff_t along, std::ptrdiff_t across,
                       std::int64_t sideways, std::int64_t slope, std::int64_t count, Rgba ink) {
    for (; count > 0; --count, offset += along, sideways += slope) origin[offset + (sideways >> 32) * across] = ink;
}

/// The pixels of `dda` or `bresenham` in an opaque colour.
inline void storeLine(const Surface& surface, const LineWalk& walk, StepRange steps, Rgba ink) {
    const std::ptrdiff_t along = walk.steep ? surface.stride : 1;
    const std::ptrdiff_t across = (walk.steep ? 1 : surface.stride) * walk.side;
    // The slope is rounded up, which tips every tie sideways; starting a hair lower tips them all back.
    const std::int64_t slope = ((walk.minor << 32) + walk.major - 1) / std::max<std::int64_t>(walk.major, 1);
    const std::int64_t sideways =
        (std::int64_t{1} << 31) - (walk.movesOnTie ? 0 : walk.major + 1) + slope * steps.first;
    const std::ptrdiff_t offset = walk.start.y * surface.stride + walk.start.x + along * steps.first;
    storeSteps(surface.origin, offset, along, across, sideways, slope, steps.last - steps.first + 1, ink);
}

/// The run's pixels in the region. Nearly every run lies wholly inside, and needs no test of each pixel.
inline void storeRun(const Surface& surface, const PixelRun& run, const Region& region, Rgba ink) {
    if (region.contains(run.pixel(0)) && region.contains(run.pixel(run.count - 1))) {
        const std::ptrdiff_t unit = run.steep ? surface.stride : 1;
        return storeSteps(surface.origin, run.first * unit, run.sign * unit, run.steep ? 1 : surface.stride, run.across,
                          run.slope, run.count, ink);
    }
    for (int i = 0; i < run.count; ++i) {
        if (const Pixel p = run.pixel(i); region.contains(p)) *surface.at(p.x, p.y) = ink;
    }
}

} // namespace rastrum
