#pragma once

#include "engine/geometry/pixel.hpp"
#include "engine/raster/kernels/bit_row.hpp"

namespace rastrum {

/// A flood fill's steps along a narrow, straight corridor. While the only open pixels beside `span` are the same ones
/// in the row `heading` further on, they are taken and become `span`. It keeps to rows `firstRow` to `lastRow`.
template <class Take>
void followCorridor(BitRows& open, Span& span, int heading, int firstRow, int lastRow, Take&& take) {
    const int word = span.left >> 6;
    if (span.right > 64 * (word + 1) || span.y <= firstRow || span.y >= lastRow) return;
    const BitWord inside = allBits << (span.left & 63) & allBits >> (-span.right & 63);
    const auto isWalled = [&](const BitWord* row) {
        return !hasBit(row, span.right) && (span.left == 0 || !hasBit(row, span.left - 1));
    };
    const BitWord* const behind = open.row(span.y - heading);
    if ((behind[word] & inside) != 0 || !isWalled(behind)) return;
    const int end = heading > 0 ? lastRow : firstRow;
    for (Span next = span; next.y != end; span.y = next.y) {
        next.y += heading;
        BitWord* const row = open.row(next.y);
        if ((row[word] & inside) != inside || !isWalled(row)) return;
        row[word] &= ~inside;
        take(next);
    }
}

} // namespace rastrum
