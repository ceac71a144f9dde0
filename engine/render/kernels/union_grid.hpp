#pragma once

#include "engine/raster/kernels/bit_row.hpp"
#include "engine/raster/smooth/coverage.hpp"
#include "engine/raster/smooth/side.hpp"
#include "engine/render/kernels/surface.hpp"

#include <memory>

namespace rastrum {

/// The samples that pieces have set in a band of rows. Only the cells that a side passes through have any, and they
/// are stored in the order in which they are met, so the few that a thin stroke needs lie side by side.
struct UnionGrid {
    /// Makes room for the bands of a region. The grid must be empty, as taking its coverage leaves it.
    void prepare(const Surface& target, const Region& region);

    /// Its pixels are only fetched, ahead of the blend that will need them.
    Surface surface;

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
    std::vector<EvenSpan> spans;

    /// The cells of the piece in hand.
    std::unique_ptr<Cell[]> listed;
};

/// Sets the samples that lie in the piece.
void addPiece(UnionGrid& grid, const Piece& piece, const Region& band);

/// The coverage of all the pieces that were added. It is valid until the grid is next used.
Coverage takeCoverage(UnionGrid& grid, const Region& band);

} // namespace rastrum
