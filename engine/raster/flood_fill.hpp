#pragma once

#include "engine/geometry/pixel.hpp"
#include "engine/raster/bit_row.hpp"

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
    const auto words = static_cast<std::size_t>(wordsFor(width));
    std::vector<BitWord> open(words * static_cast<std::size_t>(height));
    const auto row = [&](int y) { return &open[words * static_cast<std::size_t>(y)]; };
    int firstMarked = seed.y;
    int lastMarked = seed.y;
    markRow(seed.y, row(seed.y));

    std::vector<Span> stack;
    const auto takeRuns = [&](int y, int from, int end) {
        if (y < 0 || y >= height) return;
        BitWord* const bits = row(y);
        if (y < firstMarked) markRow(--firstMarked, bits);
        if (y > lastMarked) markRow(++lastMarked, bits);
        for (int x = findBit(bits, from, end, true); x < end;) {
            const Span span{y, runStart(bits, x), findBit(bits, x, width, false)};
            clearBits(bits, span.left, span.right);
            sink(FloodStep{span, stack.size()});
            stack.push_back(span);
            x = findBit(bits, span.right, end, true);
        }
    };

    const int diagonal = connectivity == Connectivity::Eight ? 1 : 0;
    takeRuns(seed.y, seed.x, seed.x + 1);
    while (!stack.empty()) {
        const Span span = stack.back();
        stack.pop_back();
        const int from = std::max(0, span.left - diagonal);
        const int end = std::min(width, span.right + diagonal);
        takeRuns(span.y - 1, from, end);
        takeRuns(span.y + 1, from, end);
    }
}

} // namespace rastrum
