#include "engine/render/kernels/union_grid.hpp"

#include "engine/support/dispatch.hpp"

#include <utility>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/union_grid.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vectors/slices.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

/// So few cells in a row are not worth telling apart into edges and a solid middle.
constexpr int mostCellsWithNoMiddle = 12;

/// For each slice of a band, the first sample to the right of each side of a piece. It is scratch space, with room to
/// read a vector of rows from any row.
struct Crossings {
    enum Which : std::uint8_t { Left, Right };

    HWY_ALIGN std::array<std::array<std::array<std::int32_t, slicesPerRow>, 2>, rowsInBand + mostLanes> byRow;

    HWY_INLINE IntVector load(Which side, std::size_t row, int slice) const {
        return hn::Load(intTag, byRow[row][side].data() + slice);
    }
};

/// An arc's staggered positions on a vector of slices.
HWY_INLINE FloatVector onArc(const SidePart& part, int slice) {
    const FloatVector down = hn::Sub(countingFrom(floatTag, slice), floats(part.y));
    const FloatVector half = floats(part.halfHeight);
    const FloatVector square = hn::Max(hn::Mul(hn::Sub(half, down), hn::Add(half, down)), floats(0));
    const FloatVector centre =
        hn::Add(floats(part.x), hn::Load(floatTag, staggers.data() + (slice & (slicesPerRow - 1))));
    return hn::Add(hn::Add(centre, hn::Mul(down, floats(part.slope))), hn::Mul(floats(part.bulge), hn::Sqrt(square)));
}

/// Where the side lies on its slices before `end`. The other slices of their rows get `absent`.
HWY_INLINE void findCrossings(const Side& side, int end, const Region& band, const SampleRounding& rounding,
                              IntVector absent, Crossings::Which which, Crossings& crossings) {
    const int origin = band.top * slicesPerRow;
    const auto rowAt = [&](int slice) {
        return crossings.byRow[static_cast<unsigned>(slice - origin) / slicesPerRow][which].data();
    };
    // A part fills its last vector to the end, and the next one writes over that from its own first slice.
    const auto storeFrom = [&](int lane, IntVector samples, std::int32_t* to) HWY_ATTR {
        hn::Store(hn::IfThenElse(hn::Lt(hn::Iota(intTag, 0), ints(lane)), hn::Load(intTag, to), samples), intTag, to);
    };
    const auto rounded = [&](FloatVector x) HWY_ATTR { return rounding.withinBand(rounding.nearest(x)); };
    int first = side.top();
    for (int i = 0; i < slicesPerRow; i += lanes()) hn::Store(absent, intTag, rowAt(first) + i);
    for (const SidePart& each : side.parts()) {
        const SidePart part = each;
        if (part.bulge == 0) {
            const LineRamp ramp(part.slope);
            int slice = first & -slicesPerRow;
            FloatVector down = floats(static_cast<float>(slice) - part.y);
            for (int i = 0; i < slicesPerRow; i += lanes())
                storeFrom(first - slice - i, rounded(ramp.from(onLine(part, down), i)), rowAt(slice) + i);
            while ((slice += slicesPerRow) < part.end) {
                down = hn::Add(down, floats(slicesPerRow));
                for (int i = 0; i < slicesPerRow; i += lanes())
                    hn::Store(rounded(ramp.from(onLine(part, down), i)), intTag, rowAt(slice) + i);
            }
        } else {
            for (int slice = first & -lanes(); slice < part.end; slice += lanes())
                storeFrom(first - slice, rounded(onArc(part, slice)), rowAt(slice) + (slice & (slicesPerRow - 1)));
        }
        first = part.end;
    }
    for (int i = 0; i < slicesPerRow; i += lanes())
        storeFrom(((end - 1) & (slicesPerRow - 1)) + 1 - i, absent, rowAt(end - 1) + i);
}

/// Lane k is the least or the greatest crossing of row `first + k`.
template <bool Least>
HWY_NOINLINE IntVector extremesFrom(const Crossings& crossings, Crossings::Which side, int first) {
    const auto combine = [](IntVector a, IntVector b) HWY_ATTR { return Least ? hn::Min(a, b) : hn::Max(a, b); };
    const auto rowAt = [&](std::size_t k) HWY_ATTR {
        const std::size_t row = static_cast<std::size_t>(first) + k;
        IntVector all = crossings.load(side, row, 0);
        for (int i = lanes(); i < slicesPerRow; i += lanes()) all = combine(all, crossings.load(side, row, i));
        return all;
    };
    return foldEach<hn::MaxLanes(intTag)>(0, rowAt, combine);
}

HWY_INLINE BitWord* solidRow(UnionGrid& grid, const Region& band, int row) {
    return grid.solid.data() + row * wordsFor(cellColumns(band));
}

/// Marks the cells that lie wholly in the piece as solid, in the chosen ones of a vector of rows. Lists those to their
/// right, and makes `last` the cell to their left.
HWY_NOINLINE Cell* leaveOutMiddles(UnionGrid& grid, const Region& band, const Crossings& crossings, int row,
                                   hn::Mask<IntTag> chosen, IntVector& last, Cell* end) {
    const IntVector rows = countingFrom(intTag, row);
    const IntVector before = cellsAt(hn::Sub(extremesFrom<false>(crossings, Crossings::Left, row), ints(1)), rows);
    const IntVector after = cellsAt(extremesFrom<true>(crossings, Crossings::Right, row), rows);
    const auto hasMiddle = hn::And(chosen, hn::Gt(hn::Sub(after, before), ints(rowsInBand)));
    std::array<std::int32_t, mostLanes> from;
    std::array<std::int32_t, mostLanes> to;
    hn::StoreU(hn::ShiftRight<bitsFor(rowsInBand)>(before), intTag, from.data());
    hn::StoreU(hn::ShiftRight<bitsFor(rowsInBand)>(after), intTag, to.data());
    for (BitWord left = bitsOf(intTag, hasMiddle); left != 0; left &= left - 1) {
        const int k = std::countr_zero(left);
        setBits(solidRow(grid, band, row + k), from[static_cast<std::size_t>(k)] + 1, to[static_cast<std::size_t>(k)]);
        grid.anySolid = true;
    }
    end = listCells(after, hn::IfThenElse(hasMiddle, last, hn::Sub(after, ints(1))), end);
    last = hn::IfThenElse(hasMiddle, before, last);
    return end;
}

/// Sends for the pixels of a vector of cells, which then arrive while their samples are set and counted.
HWY_INLINE void prefetchCells(const Rgba* corner, int stride, IntVector cells, int count) {
    std::array<std::int32_t, mostLanes> starts;
    hn::StoreU(startsOf(cells, stride), intTag, starts.data());
#pragma GCC unroll 4
    for (const std::int32_t start : std::span(starts.data(), static_cast<std::size_t>(count)))
        __builtin_prefetch(corner + start, 1, 2);
}

/// Lists the cells that the piece's sides pass through, in rows `top` to `bottom - 1` of the band.
HWY_INLINE Cell* listPiece(UnionGrid& grid, const Region& band, const Crossings& crossings, int top, int bottom) {
    const Rgba* const corner = grid.surface.at(firstCellOf(band).x, band.top);
    Cell* end = grid.listed.get();
    for (int row = top; row < bottom; row += lanes()) {
        const IntVector rows = countingFrom(intTag, row);
        const auto exists = hn::Lt(rows, ints(bottom));
        const IntVector first =
            hn::IfThenElseZero(exists, cellsAt(extremesFrom<true>(crossings, Crossings::Left, row), rows));
        IntVector last = hn::IfThenElse(
            exists, cellsAt(hn::Sub(extremesFrom<false>(crossings, Crossings::Right, row), ints(1)), rows), ints(-1));
        for (const IntVector cells : {first, last})
            prefetchCells(corner, static_cast<int>(grid.surface.stride), cells, std::min(lanes(), bottom - row));
        const auto wide = hn::Gt(hn::Sub(last, first), ints(mostCellsWithNoMiddle * rowsInBand));
        if (!hn::AllFalse(intTag, wide)) end = leaveOutMiddles(grid, band, crossings, row, wide, last, end);
        end = listCells(first, last, end);
    }
    return end;
}

/// Sets the samples between the crossings in the listed cells.
HWY_NOINLINE void setSamples(UnionGrid& grid, const Crossings& crossings, const Cell* end) {
    std::uint32_t* const slots = grid.slots.data();
    CellSamples* const samples = grid.samples.get();
    Cell* const cells = grid.cells.get();
    std::size_t used = grid.slotsUsed;
    for (const Cell* listed = grid.listed.get(); listed != end; ++listed) {
        const Cell cell = *listed;
        // A cell that has no slot yet is read from slot 0, and written to the next free one.
        const std::size_t old = slots[cell];
        const std::size_t isNew = 0 - static_cast<std::size_t>(old == 0);
        const std::size_t slot = old | (used & isNew);
        PixelVector words[vectorsInRow];
        for (int i = 0; i < slicesPerRow; i += lanes()) {
            const auto from = [&](Crossings::Which side) HWY_ATTR {
                return onesFrom(
                    hn::Max(hn::Sub(crossings.load(side, cell % rowsInBand, i), firstSampleOf(cell)), ints(0)));
            };
            words[i / lanes()] = hn::Or(hn::Load(pixelTag, samples[old].words.data() + i),
                                        hn::AndNot(from(Crossings::Right), from(Crossings::Left)));
        }
        for (int i = 0; i < slicesPerRow; i += lanes())
            hn::Store(words[i / lanes()], pixelTag, samples[slot].words.data() + i);
        slots[cell] = static_cast<std::uint32_t>(slot);
        cells[used] = cell;
        used -= isNew;
    }
    grid.slotsUsed = static_cast<std::uint32_t>(used);
}

void addPiece(UnionGrid& grid, const Piece& piece, const Region& band) {
    const int top = piece.left.top();
    const int end = std::min(piece.left.end(), piece.right.end());
    if (top >= end) return;
    const SampleRounding rounding(band);
    Crossings crossings;
    findCrossings(piece.left, end, band, rounding, rounding.most, Crossings::Left, crossings);
    findCrossings(piece.right, end, band, rounding, rounding.least, Crossings::Right, crossings);
    setSamples(
        grid, crossings,
        listPiece(grid, band, crossings, top / slicesPerRow - band.top, (end - 1) / slicesPerRow + 1 - band.top));
}

/// Lists the solid cells as spans, in place of any alphas that other pieces gave them, and clears their marks.
HWY_INLINE void takeSolidSpans(UnionGrid& grid, const Region& band, std::span<const Cell> cells) {
    for (std::size_t i = 0; i < cells.size(); ++i)
        grid.alphas[i] &= hasBit(solidRow(grid, band, rowOf(cells[i])), columnOf(cells[i])) ? 0 : ~0U;
    const int left = firstCellOf(band).x;
    const int columns = cellColumns(band);
    for (int y = band.top; y < band.bottom; ++y) {
        BitWord* const solid = solidRow(grid, band, y - band.top);
        for (int first = findBit(solid, 0, columns, true); first < columns;) {
            const int end = findBit(solid, first, columns, false);
            clearBits(solid, first, end);
            grid.spans.push_back({{y, left + first * cellWidth, left + end * cellWidth}, 255});
            first = findBit(solid, end, columns, true);
        }
    }
}

Coverage takeUnion(UnionGrid& grid, const Region& band) {
    const std::span<const Cell> cells(&grid.cells[1], std::exchange(grid.slotsUsed, 1) - 1);
    const CellSamples* const samples = &grid.samples[1];
    CellAlphas* const alphas = grid.alphas.get();
    for (std::size_t i = 0; i < cells.size(); i += hn::Lanes(pixelTag)) {
        const auto wordsOf = [&](std::size_t k, int slice)
                                 HWY_ATTR { return hn::Load(pixelTag, samples[i + k].words.data() + slice); };
        hn::StoreU(countSamples(wordsOf), pixelTag, alphas + i);
    }
    std::uint32_t* const slots = grid.slots.data();
#pragma GCC unroll 4
    for (const Cell cell : cells) slots[cell] = 0;
    grid.spans.clear();
    if (std::exchange(grid.anySolid, false)) takeSolidSpans(grid, band, cells);
    return {firstCellOf(band), cells, {alphas, cells.size()}, grid.spans};
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void UnionGrid::prepare(const Surface& target, const Region& region) {
    surface = target;
    const int words = wordsFor(cellColumns(region));
    const int count = rowsInBand * 64 * words;
    const auto needed = static_cast<std::size_t>(count);
    if (needed <= slots.size()) return;
    // Left as they come, these cost only the pages that are used.
    const std::size_t padded = 1 + needed + coveragePadding;
    samples = std::make_unique_for_overwrite<CellSamples[]>(padded);
    samples[0] = {};
    cells = std::make_unique_for_overwrite<Cell[]>(padded);
    listed = std::make_unique_for_overwrite<Cell[]>(padded);
    alphas = std::make_unique_for_overwrite<CellAlphas[]>(padded);
    solid.resize(needed / 64);
    slots.resize(needed);
}

void addPiece(UnionGrid& grid, const Piece& piece, const Region& band) {
    RASTRUM_DISPATCH(addPiece)(grid, piece, band);
}

Coverage takeCoverage(UnionGrid& grid, const Region& band) { return RASTRUM_DISPATCH(takeUnion)(grid, band); }

} // namespace rastrum
#endif
