#include "engine/render/kernels/even_odd_grid.hpp"

#include "engine/support/dispatch.hpp"

#include <utility>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/even_odd_grid.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vectors/slices.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

/// Flips each vector of words in the listed cells by `flipsOf(cell, first slice)`.
template <class FlipsOf> HWY_INLINE void flipCells(EvenOddGrid& grid, const Cell* end, const FlipsOf& flipsOf) {
    CellSamples* const samples = grid.flips.data();
    std::uint8_t* const touched = grid.touched.data();
    for (const Cell* listed = grid.cells.data(); listed != end; ++listed) {
        const Cell cell = *listed;
        PixelVector flips[vectorsInRow];
        for (int i = 0; i < slicesPerRow; i += lanes()) flips[i / lanes()] = flipsOf(cell, i);
        std::uint32_t* const words = samples[cell].words.data();
        for (int i = 0; i < slicesPerRow; i += lanes())
            hn::Store(hn::Xor(hn::Load(pixelTag, words + i), flips[i / lanes()]), pixelTag, words + i);
        touched[cell] = 1;
    }
}

HWY_INLINE void addLine(EvenOddGrid& grid, const SidePart line, int top, const SampleRounding& rounding,
                        const Region& band) {
    // By row of the band: where the line meets the row's first slice, and a bit for each slice that it crosses.
    std::array<float, rowsInBand + mostLanes> atTop;
    std::array<std::uint32_t, rowsInBand + mostLanes> crossed;
    bool cut = top % slicesPerRow != 0 || line.end % slicesPerRow != 0;
    Cell* end = grid.cells.data();
    for (int row = top / slicesPerRow - band.top; (band.top + row) * slicesPerRow < line.end; row += lanes()) {
        const IntVector slices = hn::ShiftLeft<bitsFor(slicesPerRow)>(countingFrom(intTag, band.top + row));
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
        const IntVector rows = countingFrom(intTag, row);
        const IntVector lastCells =
            hn::IfThenElse(hn::Lt(last, ints(0)), ints(-1), cellsAt(rounding.withinBand(rightmost), rows));
        end = listCells(cellsAt(rounding.withinBand(leftmost), rows), lastCells, end);
    }

    const LineRamp ramp(line.slope);
    const auto crossings = [&](Cell cell, int slice) HWY_ATTR {
        return rounding.nearest(ramp.from(floats(atTop[cell % rowsInBand]), slice));
    };
    if (!cut) {
        return flipCells(grid, end, [&](Cell cell, int slice) HWY_ATTR {
            return onesFrom(hn::Sub(crossings(cell, slice), firstSampleOf(cell)));
        });
    }
    flipCells(grid, end, [&](Cell cell, int slice) HWY_ATTR {
        const BitWord chosen = crossed[cell % rowsInBand] >> slice;
        return hn::IfThenElseZero(lanesOf(chosen),
                                  onesFrom(hn::Sub(rounding.withinBand(crossings(cell, slice)), firstSampleOf(cell))));
    });
}

void addSide(EvenOddGrid& grid, const Side& side, const Region& band) {
    const SampleRounding rounding(band);
    int top = side.top();
    for (const SidePart& line : side.parts()) addLine(grid, line, std::exchange(top, line.end), rounding, band);
}

/// Lists the touched cells from left to right, and clears their marks.
HWY_INLINE std::span<const Cell> takeTouched(EvenOddGrid& grid, const Region& band) {
    const hn::Rebind<std::uint8_t, PixelTag> byteTag;
    const int count = cellColumns(band) * rowsInBand;
    std::uint8_t* const touched = grid.touched.data();
    Cell* end = grid.cells.data();
    for (int first = 0; first < count; first += lanes())
        end = appendChosen(countingFrom(intTag, first),
                           hn::Gt(hn::PromoteTo(intTag, hn::LoadU(byteTag, touched + first)), ints(0)), end);
    std::fill_n(touched, count, 0);
    // These are read to fill the last vector. Cell 0 is clear by then, and its row outside the shape.
    std::fill_n(end, mostLanes, 0);
    return {grid.cells.data(), end};
}

/// Sets the bits from `first` to the lanes of the mask. They must be noted in order.
HWY_INLINE void noteSlices(hn::Mask<IntTag> slices, int first, std::uint32_t& bits) {
    if constexpr (hn::MaxLanes(intTag) >= 8)
        hn::StoreMaskBits(intTag, slices, reinterpret_cast<std::uint8_t*>(&bits) + first / 8);
    else bits = (first == 0 ? 0 : bits) | static_cast<std::uint32_t>(bitsOf(intTag, slices)) << first;
}

Coverage takeEvenOdd(EvenOddGrid& grid, const Region& band) {
    const std::span<const Cell> cells = takeTouched(grid, band);
    Coverage coverage{firstCellOf(band), cells, {grid.alphas.data(), cells.size()}, {}};
    CellSamples* const flips = grid.flips.data();
    CellSamples* const inside = grid.inside.data();
    const Rgba* const pixels = grid.surface.at(coverage.corner.x, coverage.corner.y);
    const std::ptrdiff_t stride = grid.surface.stride;
    grid.spans.clear();

    std::array<Cell, rowsInBand> lastInRow{};
    for (std::size_t first = 0; first < cells.size(); first += hn::Lanes(pixelTag)) {
        // For each cell: the one before it in its row, and a bit for each slice that enters it inside the shape.
        HWY_ALIGN std::array<Cell, mostLanes> before;
        HWY_ALIGN std::array<std::uint32_t, mostLanes> entering;
        const Cell* const group = &cells[first];
        const auto wordsOf = [&](std::size_t k, int slice) HWY_ATTR {
            const Cell cell = group[k];
            const std::size_t row = cell % rowsInBand;
            if (slice == 0) {
                before[k] = std::exchange(lastInRow[row], cell);
                __builtin_prefetch(pixels + rowOf(cell) * stride + columnOf(cell) * cellWidth, 1, 2);
            }
            const IntVector carried = hn::BitCast(intTag, hn::Load(pixelTag, inside[row].words.data() + slice));
            noteSlices(hn::MaskFromVec(carried), slice, entering[k]);
            const IntVector words =
                hn::Xor(hn::BitCast(intTag, hn::Load(pixelTag, flips[cell].words.data() + slice)), carried);
            hn::Store(hn::Zero(pixelTag), pixelTag, flips[cell].words.data() + slice);
            hn::Store(hn::BitCast(pixelTag, hn::BroadcastSignBit(words)), pixelTag, inside[row].words.data() + slice);
            return hn::BitCast(pixelTag, words);
        };
        hn::StoreU(countSamples(wordsOf), pixelTag, grid.alphas.data() + first);

        // A span lies before each cell that is entered from inside, unless it follows the one before it at once.
        const auto apart = hn::Gt(hn::Sub(hn::LoadU(pixelTag, group), hn::Load(pixelTag, before.data())),
                                  hn::Set(pixelTag, rowsInBand));
        const auto entered = hn::Ne(hn::Load(pixelTag, entering.data()), hn::Zero(pixelTag));
        for (BitWord left = bitsOf(pixelTag, hn::And(apart, entered)); left != 0; left &= left - 1) {
            const auto k = static_cast<std::size_t>(std::countr_zero(left));
            const Pixel from = coverage.startOf(before[k] + rowsInBand);
            grid.spans.push_back({{from.y, from.x, coverage.startOf(group[k]).x},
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

void EvenOddGrid::prepare(const Surface& target, const Region& region) {
    surface = target;
    const int count = cellColumns(region) * rowsInBand;
    const auto needed = static_cast<std::size_t>(count);
    if (needed <= touched.size()) return;
    inside.resize(rowsInBand);
    flips.resize(needed);
    cells.resize(needed + coveragePadding);
    alphas.resize(needed + coveragePadding);
    touched.resize(needed);
}

void addSide(EvenOddGrid& grid, const Side& side, const Region& band) { RASTRUM_DISPATCH(addSide)(grid, side, band); }

Coverage takeCoverage(EvenOddGrid& grid, const Region& band) { return RASTRUM_DISPATCH(takeEvenOdd)(grid, band); }

} // namespace rastrum
#endif
