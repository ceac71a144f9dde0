#include "engine/render/kernels/rows.hpp"

#include "engine/raster/coverage.hpp"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/rows.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vector_pixels.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

void fillRow(Rgba* row, int count, Color color) {
    const PixelVector ink = hn::Set(pixelTag, pack(color));
    int x = 0;
    for (; x + lanes() <= count; x += lanes()) hn::StoreU(ink, pixelTag, row + x);
    if (x < count) storeFirst(ink, count - x, row + x);
}

void blendRow(Rgba* row, int count, Color color) {
    const PixelVector alpha = hn::Set(pixelTag, color.a);
    for (int x = 0; x < count; x += lanes()) blendFirst(color, alpha, count - x, row + x);
}

/// Each lane plus the one `distance` before it.
HWY_INLINE IntVector addEarlier(IntVector v, int distance) {
    if (distance >= lanes()) return v;
    const IntVector from = hn::Iota(intTag, -distance);
    const IntVector moved = hn::TableLookupLanes(v, hn::IndicesFromVec(intTag, hn::Max(from, hn::Zero(intTag))));
    return hn::Add(v, hn::IfThenZeroElse(hn::Lt(from, hn::Zero(intTag)), moved));
}

void blendRowByCoverage(Rgba* row, int count, std::int32_t* steps, Color color) {
    static_assert(mostLanes <= coveragePadding);
    const IntVector zero = hn::Zero(intTag);
    const auto lastLane = hn::IndicesFromVec(intTag, hn::Set(intTag, lanes() - 1));
    IntVector before = zero;
    for (int x = 0; x < count; x += lanes()) {
        const IntVector sums = addEarlier(addEarlier(addEarlier(addEarlier(hn::LoadU(intTag, steps + x), 1), 2), 4), 8);
        hn::StoreU(zero, intTag, steps + x);
        const IntVector wrapped = hn::And(hn::Add(sums, before), hn::Set(intTag, 2 * fullCoverage - 1));
        before = hn::Add(before, hn::TableLookupLanes(sums, lastLane));
        const IntVector coverage = hn::Min(wrapped, hn::Sub(hn::Set(intTag, 2 * fullCoverage), wrapped));
        const IntVector scaled =
            hn::Add(hn::Sub(hn::ShiftLeft<8>(coverage), coverage), hn::Set(intTag, fullCoverage / 2));
        blendFirst(color, withInkAlpha(hn::ShiftRight<coverageBits>(scaled), color), count - x, row + x);
    }
    steps[count] = 0;
}

void markRow(const Rgba* row, int count, Rgba wanted, BitWord* bits) {
    const PixelVector target = hn::Set(pixelTag, wanted);
    for (int start = 0; start < count; start += 64) {
        const int end = std::min(count, start + 64);
        BitWord word = 0;
        int x = start;
        for (; x + lanes() <= end; x += lanes()) {
            BitWord found = 0;
            hn::StoreMaskBits(pixelTag, hn::Eq(hn::LoadU(pixelTag, row + x), target),
                              reinterpret_cast<std::uint8_t*>(&found));
            word |= found << (x - start);
        }
        for (; x < end; ++x) word |= static_cast<BitWord>(row[x] == wanted) << (x - start);
        bits[start / 64] = word;
    }
}

void fillRowEvenOdd(Rgba* row, int count, BitWord* crossings, Color color) {
    const PixelVector ink = hn::Set(pixelTag, pack(color));
    BitWord carry = 0;
    for (int start = 0; start < count; start += 64, ++crossings) {
        BitWord inside = *crossings;
        *crossings = 0;
        for (int shift = 1; shift < 64; shift *= 2) inside ^= inside << shift;
        inside ^= carry;
        carry = 0 - (inside >> 63);
        if (count - start < 64) inside &= ~(allBits << (count - start));
        for (int x = start; x < std::min(count, start + 64); x += lanes(), inside >>= lanes())
            storeChosen(ink, inside, row + x);
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

HWY_EXPORT(fillRow);
HWY_EXPORT(blendRow);
HWY_EXPORT(blendRowByCoverage);
HWY_EXPORT(markRow);
HWY_EXPORT(fillRowEvenOdd);

void fillRow(Rgba* row, int count, Color color) { HWY_DYNAMIC_DISPATCH(fillRow)(row, count, color); }

void blendRow(Rgba* row, int count, Color color) { HWY_DYNAMIC_DISPATCH(blendRow)(row, count, color); }

void blendRowByCoverage(Rgba* row, int count, std::int32_t* steps, Color color) {
    HWY_DYNAMIC_DISPATCH(blendRowByCoverage)(row, count, steps, color);
}

void markRow(const Rgba* row, int count, Rgba wanted, BitWord* bits) {
    HWY_DYNAMIC_DISPATCH(markRow)(row, count, wanted, bits);
}

void fillRowEvenOdd(Rgba* row, int count, BitWord* crossings, Color color) {
    HWY_DYNAMIC_DISPATCH(fillRowEvenOdd)(row, count, crossings, color);
}

} // namespace rastrum
#endif
