#pragma once

#include "engine/raster/smooth/coverage.hpp"
#include "engine/raster/smooth/side.hpp"
#include "engine/render/kernels/surface.hpp"

namespace rastrum {

/// The samples that sides have flipped in a band of rows. A side flips only those in the cell where it crosses a
/// slice. The cell's last sample passes that on to the rest of the row when the coverage is taken.
struct EvenOddGrid {
    /// Makes room for the bands of a region. The grid must be empty, as taking its coverage leaves it.
    void prepare(const Surface& target, const Region& region);

    /// Its pixels are only fetched, ahead of the blend that will need them.
    Surface surface;

    /// By cell.
    std::vector<CellSamples> flips;
    std::vector<std::uint8_t> touched;
    /// For each row, all ones for the slices that are inside the shape so far. Every row ends with none.
    std::vector<CellSamples> inside;

    /// The cells of the edge in hand, and then those of the coverage.
    std::vector<Cell> cells;
    std::vector<CellAlphas> alphas;
    std::vector<EvenSpan> spans;
};

/// The side must be made of lines.
void addSide(EvenOddGrid& grid, const Side& side, const Region& band);

/// The coverage of what lies inside the sides that were added, which must make closed contours. It is valid until the
/// grid is next used.
Coverage takeCoverage(EvenOddGrid& grid, const Region& band);

} // namespace rastrum
