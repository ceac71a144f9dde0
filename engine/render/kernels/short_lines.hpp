#pragma once

#include "engine/raster/line_walk.hpp"
#include "engine/render/kernels/surface.hpp"

namespace rastrum {

/// Thin opaque lines that wait to be stored together. Drawn alone, a short line costs the processor more in wrongly
/// guessed branches than in pixels.
struct ShortLines {
    static constexpr int longest = 63;
    static constexpr std::size_t capacity = 16;

    std::size_t count = 0;
    std::array<std::int32_t, capacity> x = {};
    std::array<std::int32_t, capacity> y = {};
    std::array<std::int32_t, capacity> dx = {};
    std::array<std::int32_t, capacity> dy = {};
    /// Negative where a tie takes the larger coordinate.
    std::array<std::int32_t, capacity> tie = {};
    std::array<Rgba, capacity> ink = {};
};

inline bool isShortLine(Pixel a, Pixel b) {
    return std::max(std::abs(b.x - a.x), std::abs(b.y - a.y)) <= ShortLines::longest;
}

/// Stores the pixels of `dda` or `bresenham` for each line in order, and empties the list.
void storeShortLines(const Surface& surface, ShortLines& lines);

/// The line must be short, and lie wholly in the picture.
inline void addShortLine(const Surface& surface, ShortLines& lines, Pixel a, Pixel b, LineAlgorithm algorithm,
                         Rgba ink) {
    const std::size_t i = lines.count++;
    lines.x[i] = a.x;
    lines.y[i] = a.y;
    lines.dx[i] = b.x - a.x;
    lines.dy[i] = b.y - a.y;
    // Bresenham's ties stay on the side of the end that is lower on the longer axis.
    lines.tie[i] = algorithm == LineAlgorithm::Dda ? -1 : (b.x - a.x) ^ (b.y - a.y);
    lines.ink[i] = ink;
    if (lines.count == ShortLines::capacity) storeShortLines(surface, lines);
}

} // namespace rastrum
