#pragma once

#include "engine/raster/kernels/bit_row.hpp"
#include "engine/raster/smooth/coverage.hpp"
#include "engine/raster/smooth/side.hpp"
#include "engine/render/kernels/surface.hpp"

#include <memory>

namespace rastrum {

/// A cell's samples: a word for each slice, the leftmost sample in the lowest bit.
struct alignas(64) CellSamples {
    std::array<std::uint32_t, slicesPerRow> words;
};

/// The samples of a band of rows. Only the cells that an edge passes through have any, and they are stored in the
/// order in which they are met, so the few that a thin stroke needs lie side by side.
struct SampleGrid {
    /// Makes room for the bands of a region. The grid must be empty, as taking its coverage leaves it.
    void prepare(const Surface& target, const Region& region);

    /// Its pixels are only fetched, ahead of the blend that will need them.
    Surface surface;
    /// The first column of cells starts at `left`.
    int left = 0;
    int columns = 0;

    /// By cell: its slot, or 0 if it has none.
    std::vector<std::uint32_t> slots;
    std::uint32_t slotsUsed = 1;
    /// By slot. Slot 0 stays clear.
    std::unique_ptr<CellSamples[]> samples;
    std::unique_ptr<Cell[]> cells;
    std::unique_ptr<CellAlphas[]> alphas;

    /// For each row, a bit for each cell that lies wholly in some piece.
    std::vector<BitWord> solid;
    bool anySolid = false;

    /// For each row, all ones for the slices that are inside the shape so far. Every row ends with none.
    std::array<CellSamples, rowsInBand> inside = {};

    /// Scratch space for a list of cells.
    std::unique_ptr<Cell[]> listed;
    std::vector<EvenSpan> spans;
};

/// Sets the samples that lie in the piece.
void addPiece(SampleGrid& grid, const Piece& piece, const Region& band);

/// The coverage of the union of the pieces that were added. It is valid until the grid is next used.
Coverage takeUnion(SampleGrid& grid, const Region& band);

/// Flips the samples that lie to the right of the side, which must be made of lines.
void addSide(SampleGrid& grid, const Side& side, const Region& band);

/// The coverage of what lies inside the sides that were added, by the even-odd rule. They must make closed contours.
Coverage takeEvenOdd(SampleGrid& grid, const Region& band);

} // namespace rastrum
