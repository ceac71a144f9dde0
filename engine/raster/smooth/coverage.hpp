#pragma once

#include "engine/raster/smooth/samples.hpp"

namespace rastrum {

/// A shape is covered this many rows at a time, so that its samples stay in the cache.
constexpr int rowsInBand = 32;

/// The pixels of a cell, whose samples on one slice make a word of 32 bits.
constexpr int cellWidth = 4;

/// Cells are numbered down each column of a band in turn.
using Cell = std::uint32_t;

constexpr int rowOf(Cell cell) { return static_cast<int>(cell % rowsInBand); }
constexpr int columnOf(Cell cell) { return static_cast<int>(cell / rowsInBand); }

/// Cells start at multiples of their width, so that their pixels never straddle two cache lines.
constexpr Pixel firstCellOf(const Region& band) { return {band.left - band.left % cellWidth, band.top}; }

/// What lies to the right of a band crosses it at its end, which may take one more column.
constexpr int cellColumns(const Region& band) { return (band.right - firstCellOf(band).x) / cellWidth + 1; }

/// A word for each slice, the leftmost sample in the lowest bit.
struct alignas(64) CellSamples {
    std::array<std::uint32_t, slicesPerRow> words;
};

/// One alpha for each pixel of a cell, the first in the lowest byte.
using CellAlphas = std::uint32_t;

struct EvenSpan {
    Span span;
    int alpha = 0;
};

constexpr int coveragePadding = 16;

/// How much of each pixel a shape covers: in cells where an edge passes, and in spans between them. No pixel has an
/// alpha above 0 in two of them.
struct Coverage {
    /// Where cell 0 begins.
    Pixel corner;
    /// Both lists can be read for `coveragePadding` entries past their ends.
    std::span<const Cell> cells;
    std::span<const CellAlphas> alphas;
    std::span<const EvenSpan> spans;

    Pixel startOf(Cell cell) const { return {corner.x + columnOf(cell) * cellWidth, corner.y + rowOf(cell)}; }
};

} // namespace rastrum
