#pragma once

#include "engine/geometry/pixel.hpp"
#include "engine/raster/kernels/bit_row.hpp"
#include "engine/raster/kernels/corridor.hpp"

#include <vector>

namespace rastrum {

enum class Connectivity : std::uint8_t { Four, Eight };

struct FloodStep {
    Span span;
    /// Spans taken earlier whose neighbouring rows are still to be searched.
    std::size_t waiting = 0;
};

/// Span flood fill with a stack of its own, from `seed` in a picture of `width` by `height`.
/// `markRow(y, bits)` sets the bits of the row's pixels that have the seed's colour. It is called at most once for a
/// row, and before any span of that row is handed over, so the sink may paint as it goes.
template <class MarkRow, class Sink>
void floodFill(int width, int height, Pixel seed, Connectivity connectivity, MarkRow&& markRow, Sink&& sink) {
    BitRows open(width, height);
    int firstMarked = seed.y;
    int lastMarked = seed.y;
    markRow(seed.y, open.row(seed.y));

    // The top of the stack is kept apart, so that following a corridor never touches the rest.
    std::vector<Span> stack;
    Span top;
    bool hasTop = false;
    const auto takeRuns = [&](int y, int from, int end) {
        if (y < 0 || y >= height) return;
        BitWord* const bits = open.row(y);
        if (y < firstMarked) markRow(--firstMarked, bits);
        if (y > lastMarked) markRow(++lastMarked, bits);
        for (int x = findBit(bits, from, end, true); x < end;) {
            if (hasTop) stack.push_back(top);
            top = {y, runStart(bits, x), findBit(bits, x, width, false)};
            hasTop = true;
            clearBits(bits, top.left, top.right);
            sink(FloodStep{top, stack.size()});
            x = findBit(bits, top.right, end, true);
        }
    };

    const int diagonal = connectivity == Connectivity::Eight ? 1 : 0;
    takeRuns(seed.y, seed.x, seed.x + 1);
    while (hasTop || !stack.empty()) {
        if (!hasTop) {
            top = stack.back();
            stack.pop_back();
        }
        hasTop = false;
        for (const int heading : {-1, 1}) {
            followCorridor(open, top, heading, firstMarked, lastMarked, [&](const Span& span) {
                sink(FloodStep{span, stack.size()});
            });
        }
        const int y = top.y;
        const int from = std::max(0, top.left - diagonal);
        const int end = std::min(width, top.right + diagonal);
        takeRuns(y - 1, from, end);
        takeRuns(y + 1, from, end);
    }
}

} // namespace rastrum
