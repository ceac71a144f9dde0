// A vector's lanes are the slices of one row, so a cell takes a few shifts however an edge passes through it.

#include "engine/render/kernels/sample_grid.hpp"

#include "engine/support/dispatch.hpp"

#include <utility>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/sample_grid.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vector_slices.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

/// So few cells in a row are not worth telling apart into edges and a solid middle.
constexpr int mostCellsWithNoMiddle = 12;

/// Lists `count` cells of a row from `first`, in whole vectors whose surplus the next row writes over. A loop over each
/// row's cells would end in a wrongly guessed branch every other time.
HWY_INLINE Cell* listCells(const std::int32_t& first, int count, Cell* list) {
    constexpr hn::CappedTag<Cell, 8> tag;
    constexpr int atOnce = hn::MaxLanes(tag);
    auto cells = hn::Add(hn::Set(tag, static_cast<Cell>(first)),
                         hn::ShiftLeft<std::countr_zero(0U + rowsInBand)>(hn::Iota(tag, 0)));
    hn::StoreU(cells, tag, list);
    for (int i = atOnce; HWY_UNLIKELY(i < count); i += atOnce) {
        cells = hn::Add(cells, hn::Set(tag, atOnce * rowsInBand));
        hn::StoreU(cells, tag, list + i);
    }
    return list + count;
}

/// For some rows, the cells that a side or a piece passes through. It is scratch space.
struct RowCells {
    RowValues first;
    RowValues count;

    /// A vector of rows from `index`, which is row `row` of the band, from one sample to another.
    HWY_INLINE void set(int index, int row, IntVector leftmost, IntVector rightmost) {
        const IntVector top = hn::And(leftmost, ints(columnBits));
        const IntVector columns =
            hn::ShiftRight<std::countr_zero(0U + samplesInCell)>(hn::Sub(rightmost, hn::Or(top, ints(firstSample))));
        hn::StoreU(hn::Add(top, countingFrom(intTag, row)), intTag, first.data() + index);
        hn::StoreU(hn::Max(hn::Add(columns, ints(1)), ints(0)), intTag, count.data() + index);
    }
};

/// Replaces each vector of words, in the listed cells, by `change(words, cell, first slice)`.
template <class Change> HWY_INLINE void changeCells(SampleGrid& grid, const Cell* end, const Change& change) {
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
        for (int i = 0; i < slicesPerRow; i += lanes())
            words[i / lanes()] = change(hn::Load(pixelTag, samples[old].words.data() + i), cell, i);
        for (int i = 0; i < slicesPerRow; i += lanes())
            hn::Store(words[i / lanes()], pixelTag, samples[slot].words.data() + i);
        slots[cell] = static_cast<std::uint32_t>(slot);
        cells[used] = cell;
        used -= isNew;
    }
    grid.slotsUsed = static_cast<std::uint32_t>(used);
}

HWY_INLINE BitWord* solidRow(SampleGrid& grid, int row) { return grid.solid.data() + row * wordsFor(grid.columns); }

/// Lists the cells of a piece's rows, except those that lie wholly in it, which are marked as solid.
HWY_NOINLINE Cell* listRoundMiddles(SampleGrid& grid, const Crossings& crossings, const RowCells& outer, int firstRow,
                                    int rows) {
    RowValues innerLeft;
    RowValues innerRight;
    for (int i = 0; i < rows; i += lanes()) {
        hn::StoreU(foldRowsFrom(crossings, Crossings::Left, firstRow + i, Greatest()), intTag, innerLeft.data() + i);
        hn::StoreU(foldRowsFrom(crossings, Crossings::Right, firstRow + i, Least()), intTag, innerRight.data() + i);
    }
    Cell* end = grid.listed.get();
    for (std::size_t i = 0; i < static_cast<std::size_t>(rows); ++i) {
        const auto cell = static_cast<Cell>(outer.first[i]);
        const int first = columnOf(cell);
        const int middle = (innerLeft[i] - firstSample + samplesInCell - 1) / samplesInCell;
        const int middleEnd = (innerRight[i] - firstSample) / samplesInCell;
        if (middle >= middleEnd) {
            end = listCells(outer.first[i], outer.count[i], end);
            continue;
        }
        setBits(solidRow(grid, rowOf(cell)), middle, middleEnd);
        grid.anySolid = true;
        end = listCells(outer.first[i], middle - first, end);
        end = listCells(middleEnd * rowsInBand + rowOf(cell), first + outer.count[i] - middleEnd, end);
    }
    return end;
}

/// Sends for the pixels at both ends of the rows from `top`, which then arrive while their samples are set and counted.
HWY_INLINE void prefetchEnds(const SampleGrid& grid, const RowCells& touched, int top, int rows) {
    const Rgba* pixels = grid.surface.at(grid.left, top);
    for (std::size_t i = 0; i < static_cast<std::size_t>(rows); ++i, pixels += grid.surface.stride) {
        const Rgba* const first = pixels + std::ptrdiff_t{columnOf(static_cast<Cell>(touched.first[i]))} * cellWidth;
        __builtin_prefetch(first, 1, 2);
        __builtin_prefetch(first + std::ptrdiff_t{touched.count[i]} * cellWidth - 1, 1, 2);
    }
}

void addPiece(SampleGrid& grid, const Piece& piece, const Region& band) {
    const int top = piece.left.top();
    const int bottom = std::min(piece.left.end(), piece.right.end());
    if (top >= bottom) return;
    const SampleRounding rounding(band, grid.left);
    Crossings crossings;
    findCrossings(piece.left, bottom, band, rounding, rounding.most, Crossings::Left, crossings);
    findCrossings(piece.right, bottom, band, rounding, rounding.least, Crossings::Right, crossings);
    const int firstRow = top / slicesPerRow - band.top;
    const int rows = (bottom - 1) / slicesPerRow + 1 - top / slicesPerRow;

    RowCells touched;
    bool wide = false;
    for (int i = 0; i < rows; i += lanes()) {
        touched.set(i, firstRow + i, foldRowsFrom(crossings, Crossings::Left, firstRow + i, Least()),
                    hn::Sub(foldRowsFrom(crossings, Crossings::Right, firstRow + i, Greatest()), ints(1)));
        const IntVector counts = hn::LoadU(intTag, touched.count.data() + i);
        const auto exists = hn::Lt(hn::Iota(intTag, 0), ints(rows - i));
        wide |= !hn::AllFalse(intTag, hn::And(exists, hn::Gt(counts, ints(mostCellsWithNoMiddle))));
    }
    Cell* end = grid.listed.get();
    if (wide) {
        end = listRoundMiddles(grid, crossings, touched, firstRow, rows);
    } else {
        for (std::size_t i = 0; i < static_cast<std::size_t>(rows); ++i)
            end = listCells(touched.first[i], touched.count[i], end);
    }

    prefetchEnds(grid, touched, band.top + firstRow, rows);
    changeCells(grid, end, [&](PixelVector words, Cell cell, int slice) HWY_ATTR {
        const auto from = [&](Crossings::Which side) HWY_ATTR {
            return onesFrom(
                hn::Max(hn::Sub(crossings.load(side, cell % rowsInBand, slice), firstSampleOf(cell)), ints(0)));
        };
        return hn::Or(words, hn::AndNot(from(Crossings::Right), from(Crossings::Left)));
    });
}

/// Only the cell that holds a crossing is flipped. Its last sample passes that on to the rest of the row.
HWY_INLINE void addLine(SampleGrid& grid, const SidePart line, int top, const SampleRounding& rounding,
                        const Region& band) {
    const int firstRow = top / slicesPerRow - band.top;
    const int endRow = (line.end - 1) / slicesPerRow + 1 - band.top;
    // By row of the band: where the line meets the row's first slice, and a bit for each slice that it crosses.
    std::array<float, rowsInBand + mostLanes> atTop;
    std::array<std::uint32_t, rowsInBand + mostLanes> crossed;
    RowCells touched;
    bool cut = top % slicesPerRow != 0 || line.end % slicesPerRow != 0;
    for (int row = firstRow; row < endRow; row += lanes()) {
        const IntVector slices =
            hn::ShiftLeft<std::countr_zero(0U + slicesPerRow)>(countingFrom(intTag, band.top + row));
        const FloatVector x = onLine(line, hn::Sub(hn::ConvertTo(floatTag, slices), floats(line.y)));
        const IntVector first = hn::Max(hn::Sub(ints(top), slices), ints(0));
        const IntVector last = hn::Min(hn::Sub(ints(line.end - 1), slices), ints(slicesPerRow - 1));
        hn::StoreU(x, floatTag, atTop.data() + row);
        hn::StoreU(hn::AndNot(onesFrom(hn::Add(last, ints(1))), onesFrom(first)), pixelTag, crossed.data() + row);
        const FloatVector a = hn::Mul(hn::ConvertTo(floatTag, first), floats(line.slope));
        const FloatVector b = hn::Mul(hn::ConvertTo(floatTag, last), floats(line.slope));
        const IntVector leftmost = rounding.nearest(hn::Add(x, hn::Sub(hn::Min(a, b), floats(0.5F))));
        const IntVector rightmost = rounding.nearest(hn::Add(x, hn::Add(hn::Max(a, b), floats(0.5F))));
        cut |= !hn::AllFalse(intTag, hn::Or(hn::Lt(leftmost, rounding.least), hn::Gt(rightmost, rounding.most)));
        touched.set(row - firstRow, row, rounding.withinBand(leftmost), rounding.withinBand(rightmost));
    }
    Cell* end = grid.listed.get();
    for (std::size_t i = 0; i < static_cast<std::size_t>(endRow - firstRow); ++i)
        end = listCells(touched.first[i], touched.count[i], end);

    const LineRamp ramp(line.slope);
    const auto crossings = [&](Cell cell, int slice) HWY_ATTR {
        return rounding.nearest(ramp.from(floats(atTop[cell % rowsInBand]), slice));
    };
    if (!cut) {
        return changeCells(grid, end, [&](PixelVector words, Cell cell, int slice) HWY_ATTR {
            return hn::Xor(words, onesFrom(hn::Sub(crossings(cell, slice), firstSampleOf(cell))));
        });
    }
    changeCells(grid, end, [&](PixelVector words, Cell cell, int slice) HWY_ATTR {
        const PixelVector flips = onesFrom(hn::Sub(rounding.withinBand(crossings(cell, slice)), firstSampleOf(cell)));
        return hn::IfThenElse(slicesIn(crossed[cell % rowsInBand], slice), hn::Xor(words, flips), words);
    });
}

void addSide(SampleGrid& grid, const Side& side, const Region& band) {
    const SampleRounding rounding(band, grid.left);
    int top = side.top();
    for (const SidePart& line : side.parts()) addLine(grid, line, std::exchange(top, line.end), rounding, band);
}

/// Lists the solid cells as spans, and clears their marks.
HWY_INLINE void takeSolidSpans(SampleGrid& grid, const Region& band) {
    for (int y = band.top; y < band.bottom; ++y) {
        BitWord* const solid = solidRow(grid, y - band.top);
        for (int first = findBit(solid, 0, grid.columns, true); first < grid.columns;) {
            const int end = findBit(solid, first, grid.columns, false);
            grid.spans.push_back({{y, grid.left + first * cellWidth, grid.left + end * cellWidth}, 255});
            first = findBit(solid, end, grid.columns, true);
        }
        std::fill_n(solid, wordsFor(grid.columns), 0);
    }
}

Coverage takeUnion(SampleGrid& grid, const Region& band) {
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
    if (std::exchange(grid.anySolid, false)) {
        for (std::size_t i = 0; i < cells.size(); ++i)
            alphas[i] &= hasBit(solidRow(grid, rowOf(cells[i])), columnOf(cells[i])) ? 0 : ~0U;
        takeSolidSpans(grid, band);
    }
    return {{grid.left, band.top}, cells, {alphas, cells.size()}, grid.spans};
}

/// Lists the cells that have slots from left to right, and their slots in `grid.listed`, and frees those.
HWY_INLINE std::span<const Cell> takeCellsInOrder(SampleGrid& grid) {
    std::uint32_t* const slots = grid.slots.data();
    Cell* const cells = grid.cells.get();
    std::uint32_t* const listed = grid.listed.get();
    const std::size_t count = std::exchange(grid.slotsUsed, 1) - 1;
    for (std::size_t first = 0, found = 0; found < count; first += hn::Lanes(pixelTag)) {
        const auto taken = hn::Ne(hn::LoadU(pixelTag, slots + first), hn::Zero(pixelTag));
        hn::StoreU(hn::Compress(countingFrom(pixelTag, static_cast<int>(first)), taken), pixelTag, cells + found);
        found += hn::CountTrue(pixelTag, taken);
    }
    for (std::size_t i = 0; i < count; ++i) listed[i] = std::exchange(slots[cells[i]], 0);
    // Every row ends outside the shape, so clear cells at the end add nothing.
    std::fill_n(listed + count, mostLanes, 0);
    std::fill_n(cells + count, mostLanes, 0);
    return {cells, count};
}

Coverage takeEvenOdd(SampleGrid& grid, const Region& band) {
    const std::span<const Cell> cells = takeCellsInOrder(grid);
    const std::uint32_t* const slots = grid.listed.get();
    const CellSamples* const samples = grid.samples.get();
    Coverage coverage{{grid.left, band.top}, cells, {grid.alphas.get(), cells.size()}, {}};
    const Rgba* const pixels = grid.surface.at(grid.left, band.top);
    const std::ptrdiff_t stride = grid.surface.stride;
    grid.spans.clear();

    std::array<Cell, rowsInBand> last{};
    CellSamples* const inside = grid.inside.data();
    for (std::size_t first = 0; first < cells.size(); first += hn::Lanes(pixelTag)) {
        HWY_ALIGN std::array<Cell, mostLanes> before;
        HWY_ALIGN std::array<std::uint32_t, mostLanes> entering;
        const auto wordsOf = [&](std::size_t k, int slice) HWY_ATTR {
            const Cell cell = cells.data()[first + k];
            const std::size_t row = cell % rowsInBand;
            if (slice == 0) {
                before[k] = std::exchange(last[row], cell);
                __builtin_prefetch(pixels + static_cast<std::ptrdiff_t>(row) * stride + columnOf(cell) * cellWidth, 1,
                                   2);
            }
            const IntVector carried = hn::BitCast(intTag, hn::Load(pixelTag, inside[row].words.data() + slice));
            noteSlices(hn::MaskFromVec(carried), slice, entering[k]);
            const IntVector words = hn::Xor(
                hn::BitCast(intTag, hn::Load(pixelTag, samples[slots[first + k]].words.data() + slice)), carried);
            hn::Store(hn::BitCast(pixelTag, hn::BroadcastSignBit(words)), pixelTag, inside[row].words.data() + slice);
            return hn::BitCast(pixelTag, words);
        };
        hn::StoreU(countSamples(wordsOf), pixelTag, grid.alphas.get() + first);

        // A span lies before each cell that is entered from inside, unless it follows the one before it at once.
        const auto apart = hn::Gt(hn::Sub(hn::LoadU(pixelTag, &cells[first]), hn::Load(pixelTag, before.data())),
                                  hn::Set(pixelTag, rowsInBand));
        const auto entered = hn::Ne(hn::Load(pixelTag, entering.data()), hn::Zero(pixelTag));
        for (BitWord left = bitsOf(pixelTag, hn::And(apart, entered)); left != 0; left &= left - 1) {
            const auto k = static_cast<std::size_t>(std::countr_zero(left));
            const Pixel from = coverage.startOf(before[k] + rowsInBand);
            grid.spans.push_back({{from.y, from.x, coverage.startOf(cells[first + k]).x},
                                  std::min(std::popcount(entering[k]) * samplesPerPixel, 255)});
        }
    }
    coverage.spans = grid.spans;
    return coverage;
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void SampleGrid::prepare(const Surface& target, const Region& region) {
    surface = target;
    left = region.left - region.left % cellWidth;
    // What lies to the right of the region crosses at its end, which may be in one more column.
    columns = (region.right - left) / cellWidth + 1;
    if (static_cast<std::size_t>(rowsInBand * columns) <= slots.size()) return;
    const int words = wordsFor(columns);
    const auto room = static_cast<std::size_t>(rowsInBand * 64 * words);
    const std::size_t padded = room + coveragePadding + 1;
    samples = std::make_unique_for_overwrite<CellSamples[]>(padded);
    samples[0] = {};
    cells = std::make_unique_for_overwrite<Cell[]>(padded);
    listed = std::make_unique_for_overwrite<Cell[]>(padded);
    alphas = std::make_unique_for_overwrite<CellAlphas[]>(padded);
    solid.resize(static_cast<std::size_t>(rowsInBand * words));
    slots.resize(room);
}

void addPiece(SampleGrid& grid, const Piece& piece, const Region& band) {
    RASTRUM_DISPATCH(addPiece)(grid, piece, band);
}

Coverage takeUnion(SampleGrid& grid, const Region& band) { return RASTRUM_DISPATCH(takeUnion)(grid, band); }

void addSide(SampleGrid& grid, const Side& side, const Region& band) { RASTRUM_DISPATCH(addSide)(grid, side, band); }

Coverage takeEvenOdd(SampleGrid& grid, const Region& band) { return RASTRUM_DISPATCH(takeEvenOdd)(grid, band); }

} // namespace rastrum
#endif
