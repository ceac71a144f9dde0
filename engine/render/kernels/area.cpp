// Coverage changes only where a boundary passes. A row is cut into blocks of 16 pixels, and those that no boundary
// touches are skipped or filled whole.

#include "engine/render/kernels/area.hpp"

#include "engine/support/dispatch.hpp"

#include <utility>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/area.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vectors/blend.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

constexpr int blockBits = 4;
constexpr int blockWidth = 1 << blockBits;
/// As many as a word has bits.
constexpr int rowsInBatch = 64;

/// The coverage steps of some rows. Cells count from the column `firstColumn`, where the first block begins.
struct Batch {
    Region region;
    int firstColumn = 0;
    int stride = 0;
    std::int32_t* steps = nullptr;
    BitWord* touched = nullptr;
    /// For each row, the cell after the last that is covered.
    std::array<std::int32_t, rowsInBatch + mostLanes> ends = {};
    /// For each row, the sum of the steps that have been blended.
    std::array<std::int32_t, rowsInBatch> coverage = {};
};

/// A boundary's passages through a vector of rows, each from `left` to `right`. Heights are in units of coverage, and
/// carry its sign.
struct Passages {
    DoubleVector left;
    DoubleVector right;
    DoubleVector height;
};

HWY_INLINE DoubleVector all(double value) { return hn::Set(doubleTag, value); }
HWY_INLINE WholeVector truncated(DoubleVector v) { return hn::DemoteTo(wholeTag, v); }

HWY_INLINE Passages passagesFrom(int row, const Boundary& boundary) {
    const DoubleVector rows = hn::Add(hn::Iota(doubleTag, 0), all(row));
    const DoubleVector y = hn::Max(rows, all(boundary.from));
    const DoubleVector nextY = hn::Min(hn::Add(rows, all(1)), all(boundary.to));
    const auto xAt = [&edge = boundary.edge](DoubleVector at) HWY_ATTR {
        return hn::Add(all(edge.top.x), hn::Mul(hn::Sub(at, all(edge.top.y)), all(edge.xPerY)));
    };
    return {hn::Min(xAt(y), xAt(nextY)), hn::Max(xAt(y), xAt(nextY)),
            hn::Mul(hn::Sub(nextY, y), all(boundary.heightPerY()))};
}

HWY_INLINE WholeVector cellsOf(DoubleVector columns, const Batch& batch) {
    return truncated(
        hn::Sub(hn::Min(hn::Max(columns, all(batch.region.left)), all(batch.region.right)), all(batch.firstColumn)));
}

HWY_INLINE void noteEnds(WholeVector ends, int row, int count, Batch& batch) {
    std::int32_t* const noted = batch.ends.data() + row;
    const WholeVector used = hn::IfThenElseZero(hn::FirstN(wholeTag, static_cast<std::size_t>(count)), ends);
    hn::StoreU(hn::Max(hn::LoadU(wholeTag, noted), used), wholeTag, noted);
}

/// For `count` rows of the batch from `row`. A steep passage crosses two pixels at most: the second gets a triangle.
HWY_INLINE void addSteepRows(const Passages& p, double heightPerX, int row, int count, Batch& batch) {
    const DoubleVector second = hn::Add(hn::Floor(p.left), all(1));
    const DoubleVector overhang = hn::Max(hn::Sub(p.right, second), all(0));
    const DoubleVector triangle = hn::Mul(hn::Mul(hn::Mul(all(heightPerX), overhang), overhang), all(0.5));
    const DoubleVector middle = hn::Mul(hn::Add(p.left, p.right), all(0.5));
    const DoubleVector inFirst = hn::Add(hn::Mul(p.height, hn::Sub(second, middle)), triangle);
    const DoubleVector inSecond = hn::Sub(p.height, triangle);
    // What lies to the left of the region goes into its first cell.
    const auto firstIsIn = hn::Gt(second, all(batch.region.left));
    const DoubleVector ifFirstIsOut = hn::IfThenElse(hn::Eq(second, all(batch.region.left)), inSecond, p.height);
    const WholeVector a = truncated(hn::IfThenElse(firstIsIn, inFirst, ifFirstIsOut));
    const WholeVector b = truncated(hn::IfThenElse(firstIsIn, inSecond, p.height));
    const WholeVector first = cellsOf(hn::Sub(second, all(1)), batch);
    noteEnds(cellsOf(hn::Add(second, all(1)), batch), row, count, batch);

    std::array<std::int32_t, mostDoubles> cells;
    std::array<std::array<std::int32_t, mostDoubles>, 3> changes;
    hn::StoreU(first, wholeTag, cells.data());
    hn::StoreU(a, wholeTag, changes[0].data());
    hn::StoreU(hn::Sub(b, a), wholeTag, changes[1].data());
    hn::StoreU(hn::Sub(truncated(p.height), b), wholeTag, changes[2].data());
    const std::ptrdiff_t stride = batch.stride;
    std::int32_t* steps = batch.steps + row * stride;
    for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i, steps += stride) {
        for (std::size_t k = 0; k < changes.size(); ++k) (steps + cells[i])[k] += changes[k][i];
    }

    // So few rows of a steep edge reach two blocks at most.
    const int block = std::min(cells[0], cells[static_cast<std::size_t>(count - 1)]) >> blockBits;
    const int nextBlock = (block + 1) * blockWidth;
    batch.touched[block] |= (bitsOf(wholeTag, hn::Lt(first, hn::Set(wholeTag, nextBlock))) & firstBits(count)) << row;
    batch.touched[block + 1] |= (bitsOf(wholeTag, hn::Gt(first, hn::Set(wholeTag, nextBlock - 3))) & firstBits(count))
                                << row;
}

/// The area beneath a ramp of slope 1 that began `run` before a pixel's right side, within that pixel.
HWY_INLINE DoubleVector ramp(DoubleVector run) {
    const DoubleVector rising = hn::Min(hn::Max(run, all(0)), all(1));
    return hn::Mul(rising, hn::Sub(run, hn::Mul(rising, all(0.5))));
}

/// For `count` rows of the batch from `row`.
HWY_INLINE void addShallowRows(const Passages& p, double heightPerX, int row, int count, Batch& batch) {
    std::array<double, mostDoubles> left;
    std::array<double, mostDoubles> right;
    std::array<std::int32_t, mostDoubles> height;
    std::array<std::int32_t, mostDoubles> begin;
    std::array<std::int32_t, mostDoubles> end;
    const WholeVector ends = cellsOf(hn::Add(hn::Floor(p.right), all(1)), batch);
    hn::StoreU(p.left, doubleTag, left.data());
    hn::StoreU(p.right, doubleTag, right.data());
    hn::StoreU(truncated(p.height), wholeTag, height.data());
    hn::StoreU(cellsOf(hn::Floor(p.left), batch), wholeTag, begin.data());
    hn::StoreU(ends, wholeTag, end.data());
    noteEnds(ends, row, count, batch);

    const WholeVector lane = hn::Iota(wholeTag, 0);
    const auto laneBefore =
        hn::IndicesFromVec(wholeTag, hn::And(hn::Iota(wholeTag, -1), hn::Set(wholeTag, doubles() - 1)));
    const DoubleVector rightSides = hn::Add(hn::Iota(doubleTag, 1), all(batch.firstColumn));
    const std::ptrdiff_t stride = batch.stride;
    std::int32_t* steps = batch.steps + row * stride;
    BitWord bit = BitWord{1} << row;
    for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i, steps += stride, bit <<= 1) {
        WholeVector carried = hn::Zero(wholeTag);
        for (int x = begin[i]; x <= end[i]; x += doubles()) {
            const DoubleVector sides = hn::Add(rightSides, all(x));
            const DoubleVector under = hn::Sub(ramp(hn::Sub(sides, all(left[i]))), ramp(hn::Sub(sides, all(right[i]))));
            const WholeVector area =
                hn::IfThenElse(hn::Lt(lane, hn::Set(wholeTag, end[i] - x)), truncated(hn::Mul(all(heightPerX), under)),
                               hn::Set(wholeTag, height[i]));
            const WholeVector turned = hn::TableLookupLanes(area, laneBefore);
            const WholeVector step = hn::Sub(area, hn::IfThenElse(hn::FirstN(wholeTag, 1), carried, turned));
            carried = turned;
            hn::StoreU(hn::Add(hn::LoadU(wholeTag, steps + x), step), wholeTag, steps + x);
            batch.touched[x >> blockBits] |= bit;
        }
        batch.touched[end[i] >> blockBits] |= bit;
    }
}

template <bool Steep> HWY_NOINLINE void addBoundary(const Boundary boundary, Batch& batch) {
    const Region region = batch.region;
    const int top = std::max(floorToInt(boundary.from), region.top);
    const int bottom = std::min(ceilToInt(boundary.to), region.bottom);
    const double heightPerX = boundary.heightPerX();
    for (int y = top; y < bottom; y += doubles()) {
        const int count = std::min(doubles(), bottom - y);
        if (Steep) addSteepRows(passagesFrom(y, boundary), heightPerX, y - region.top, count, batch);
        else addShallowRows(passagesFrom(y, boundary), heightPerX, y - region.top, count, batch);
    }
}

/// Turns coverage steps into alphas, a vector at a time. Its members are constants, made ahead of the loop.
class StepSummer {
public:
    // A constructor that the compiler wrote would not be for this instruction set.
    HWY_INLINE StepSummer() : lastLane_(hn::Set(intTag, lanes() - 1)), half_(hn::Set(pixelTag, fullCoverage / 2)) {}
    /// The alphas of the running sum, which `before` carries from one vector to the next. The steps are zeroed.
    HWY_INLINE IntVector takeAlphas(std::int32_t* steps, IntVector& before) const {
        const IntVector sums = by8_.add(by4_.add(by2_.add(by1_.add(hn::LoadU(intTag, steps)))));
        hn::StoreU(hn::Zero(intTag), intTag, steps);
        const IntVector total = hn::Add(sums, before);
        before = hn::TableLookupLanes(total, hn::IndicesFromVec(intTag, lastLane_));
        // The bit for full coverage becomes the sign, so that folding back is taking the absolute value.
        constexpr int spareBits = 31 - coverageBits;
        const PixelVector coverage =
            hn::ShiftRight<spareBits>(hn::BitCast(pixelTag, hn::Abs(hn::ShiftLeft<spareBits>(total))));
        return hn::BitCast(intTag,
                           hn::ShiftRight<coverageBits>(hn::Add(hn::ShiftLeft<8>(coverage), hn::Sub(half_, coverage))));
    }

private:
    /// Adds to each lane the one `Distance` before it.
    template <int Distance> struct Earlier {
        HWY_INLINE Earlier()
            : from(hn::Max(hn::Iota(intTag, -Distance), hn::Zero(intTag))),
              exists(hn::Gt(hn::Iota(intTag, 1 - Distance), hn::Zero(intTag))) {}

        IntVector from;
        hn::Mask<IntTag> exists;

        HWY_INLINE IntVector add(IntVector v) const {
            if (Distance >= lanes()) return v;
            return hn::IfThenElse(exists, hn::Add(v, hn::TableLookupLanes(v, hn::IndicesFromVec(intTag, from))), v);
        }
    };

    Earlier<1> by1_;
    Earlier<2> by2_;
    Earlier<4> by4_;
    Earlier<8> by8_;
    IntVector lastLane_;
    PixelVector half_;
};

struct CoveredRows {
    BitWord some = 0;
    BitWord wholly = 0;
};

/// The rows that are covered as they enter the block at `cell`.
HWY_INLINE CoveredRows coveredRows(const Batch& batch, int cell) {
    BitWord some = 0;
    BitWord whole = 0;
    for (int row = 0; row < batch.region.height(); row += lanes()) {
        const IntVector wrapped =
            hn::And(hn::LoadU(intTag, batch.coverage.data() + row), hn::Set(intTag, 2 * fullCoverage - 1));
        const auto goesOn = hn::Gt(hn::LoadU(intTag, batch.ends.data() + row), hn::Set(intTag, cell));
        some |= bitsOf(intTag, hn::And(goesOn, hn::Gt(wrapped, hn::Zero(intTag)))) << row;
        whole |= bitsOf(intTag, hn::Eq(wrapped, hn::Set(intTag, fullCoverage))) << row;
    }
    return {some, some & whole};
}

/// Blends the blocks at `cell` of the chosen rows, and carries their coverage on. Easy ones lie wholly in an
/// opaque picture, and have opaque ink.
template <bool Easy>
HWY_NOINLINE void blendBlocks(const Surface surface, Batch& batch, int cell, BitWord rows, Color ink) {
    Rgba* const pixels = surface.at(batch.firstColumn + cell, batch.region.top);
    std::int32_t* const steps = batch.steps + cell;
    const std::ptrdiff_t stride = batch.stride;
    const int room = surface.width() - batch.firstColumn - cell;
    const StepSummer summer;
    // In two loops, because the processor overlaps more rounds of a short one.
    HWY_ALIGN std::array<Rgba, rowsInBatch * blockWidth> alphas;
    Rgba* alpha = alphas.data();
    for (BitWord left = rows; left != 0; left &= left - 1) {
        const int row = std::countr_zero(left);
        const auto i = static_cast<std::size_t>(row);
        __builtin_prefetch(pixels + row * surface.stride, 1);
        IntVector before = hn::Set(intTag, batch.coverage[i]);
        for (int x = 0; x < blockWidth; x += lanes(), alpha += lanes())
            hn::Store(hn::BitCast(pixelTag, summer.takeAlphas(steps + row * stride + x, before)), pixelTag, alpha);
        batch.coverage[i] = hn::GetLane(before);
    }
    alpha = alphas.data();
    const SolidInk solid(ink);
    for (BitWord left = rows; left != 0; left &= left - 1) {
        const int row = std::countr_zero(left);
        for (int x = 0; x < blockWidth; x += lanes(), alpha += lanes()) {
            Rgba* const to = pixels + row * surface.stride + x;
            const int count = batch.ends[static_cast<std::size_t>(row)] - cell - x;
            const PixelVector covered = hn::Load(pixelTag, alpha);
            if (Easy) solid.blend(onlyFirst(count, covered), to);
            else if (count > 0) blendFirst(ink, withInkAlpha(hn::BitCast(intTag, covered), ink), count, room - x, to);
        }
    }
}

HWY_INLINE void fillBlocks(Rgba* pixels, std::ptrdiff_t stride, BitWord rows, Color ink) {
    for (; rows != 0; rows &= rows - 1) {
        for (int x = 0; x < blockWidth; x += lanes())
            hn::StoreU(hn::Set(pixelTag, pack(ink)), pixelTag, pixels + std::countr_zero(rows) * stride + x);
    }
}

/// Goes through the blocks column by column, and leaves the steps at zero.
HWY_INLINE void blendBatch(const Surface& surface, Batch& batch, Color ink) {
    CoveredRows covered;
    for (int cell = 0; cell < batch.stride; cell += blockWidth) {
        const BitWord touched = std::exchange(batch.touched[cell >> blockBits], 0);
        if ((touched | covered.some) == 0) continue;
        const int x = batch.firstColumn + cell;
        const BitWord solid = ink.a == 255 ? covered.wholly & ~touched : 0;
        const BitWord blended = (touched | covered.some) & ~solid;
        if (solid != 0) fillBlocks(surface.at(x, batch.region.top), surface.stride, solid, ink);
        if (surface.opaque && ink.a == 255 && x + blockWidth <= surface.width())
            blendBlocks<true>(surface, batch, cell, blended, ink);
        else blendBlocks<false>(surface, batch, cell, blended, ink);
        if (touched != 0) covered = coveredRows(batch, cell + blockWidth);
    }
}

void blendArea(const Surface& surface, std::span<const Boundary> boundaries, const Region& region, Color ink,
               AreaCells& cells) {
    const int firstColumn = cacheLineStart(surface, {region.left, region.top});
    // Steps may fall a little past the region. An odd number of blocks spreads the rows over the cache.
    const int blocks = ((region.right - firstColumn + mostDoubles) / blockWidth + 2) | 1;
    const int stride = blocks * blockWidth;
    const int wanted = stride * std::min(rowsInBatch, region.height()) + blockWidth;
    cells.touched.resize(std::max(cells.touched.size(), static_cast<std::size_t>(blocks)));
    cells.steps.resize(std::max(cells.steps.size(), static_cast<std::size_t>(wanted)));
    const std::size_t toCacheLine = (0 - reinterpret_cast<std::uintptr_t>(cells.steps.data())) % 64;
    std::int32_t* const steps = cells.steps.data() + toCacheLine / sizeof(std::int32_t);
    for (int top = region.top; top < region.bottom; top += rowsInBatch) {
        const int bottom = std::min(top + rowsInBatch, region.bottom);
        Batch batch{{region.left, top, region.right, bottom}, firstColumn, stride, steps, cells.touched.data()};
        for (const Boundary& boundary : boundaries) {
            if (boundary.from >= bottom || boundary.to <= top) continue;
            if (boundary.edge.steep()) addBoundary<true>(boundary, batch);
            else addBoundary<false>(boundary, batch);
        }
        blendBatch(surface, batch, ink);
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void blendArea(const Surface& surface, std::span<const Boundary> boundaries, const Region& region, Color ink,
               AreaCells& cells) {
    if (!region.empty()) RASTRUM_DISPATCH(blendArea)(surface, boundaries, region, ink, cells);
}

} // namespace rastrum
#endif
