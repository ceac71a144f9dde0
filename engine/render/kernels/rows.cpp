#include "engine/render/kernels/rows.hpp"

#include <utility>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/rows.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vector_blend.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

void fillRow(Rgba* row, int count, Color color) { storeRun(hn::Set(pixelTag, pack(color)), count, row); }

void blendSpan(const Surface& surface, const Span& span, Color color) {
    const PixelVector alpha = hn::Set(pixelTag, color.a);
    for (int x = span.left; x < span.right; x += lanes())
        blendFirst(color, alpha, span.right - x, surface.width() - x, surface.at(x, span.y));
}

void blendSpanByCoverage(const Surface& surface, const Span& span, std::int32_t* steps, Color color) {
    constexpr int rowsAhead = 4;
    Rgba* const row = surface.at(span.left, span.y);
    const std::ptrdiff_t ahead = rowsAhead * surface.stride;
    const int count = span.right - span.left;
    const int room = surface.width() - span.left;
    const StepSummer summer;
    const SolidInk solid(color);
    IntVector before = hn::Zero(intTag);
    if (surface.opaque && count + lanes() <= room) {
        for (int x = 0; x < count; x += lanes()) {
            solid.blend(onlyFirst(count - x, withInkAlpha(summer.takeAlphas(steps + x, before), color)), row + x);
            __builtin_prefetch(row + x + ahead, 1);
        }
    } else {
        for (int x = 0; x < count; x += lanes())
            blendFirst(color, withInkAlpha(summer.takeAlphas(steps + x, before), color), count - x, room - x, row + x);
    }
    steps[count] = 0;
}

void markRow(const Rgba* row, int count, Rgba wanted, BitWord* bits) {
    const PixelVector target = hn::Set(pixelTag, wanted);
    for (int start = 0; start < count; start += 64) {
        const int end = std::min(count, start + 64);
        BitWord word = 0;
        int x = start;
        for (; x + lanes() <= end; x += lanes())
            word |= bitsOf(pixelTag, hn::Eq(hn::LoadU(pixelTag, row + x), target)) << (x - start);
        for (; x < end; ++x) word |= static_cast<BitWord>(row[x] == wanted) << (x - start);
        bits[start / 64] = word;
    }
}

/// Up to 64 pixels, from the vector that holds the first chosen one to that which holds the last.
HWY_INLINE void storeWord(PixelVector ink, BitWord chosen, Rgba* to) {
    if (chosen == 0) return;
    const int end = 64 - std::countl_zero(chosen);
    for (int x = std::countr_zero(chosen) & -lanes(); x < end; x += lanes()) storeChosen(ink, chosen >> x, to + x);
}

void fillRowByBits(Rgba* row, int count, const BitWord* bits, Color color) {
    const PixelVector ink = hn::Set(pixelTag, pack(color));
    for (int x = 0; x < count; x += 64) storeWord(ink, *bits++, row + x);
}

void fillRowsEvenOdd(Rgba* row, std::ptrdiff_t stride, int rows, BitWord* crossings, int words, Color color) {
    const PixelVector ink = hn::Set(pixelTag, pack(color));
    for (; rows > 0; --rows, row += stride) {
        BitWord carry = 0;
        for (int word = 0; word < words; ++word) {
            BitWord inside = std::exchange(*crossings++, 0);
            for (int shift = 1; shift < 64; shift *= 2) inside ^= inside << shift;
            inside ^= carry;
            carry = 0 - (inside >> 63);
            if (inside == 0) continue;

            for (int x = 0; x < 64; x += lanes()) storeChosen(ink, inside >> x, row + 64 * word + x);
        }
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

HWY_EXPORT(fillRow);
HWY_EXPORT(blendSpan);
HWY_EXPORT(blendSpanByCoverage);
HWY_EXPORT(markRow);
HWY_EXPORT(fillRowByBits);
HWY_EXPORT(fillRowsEvenOdd);

void fillRow(Rgba* row, int count, Color color) { HWY_DYNAMIC_DISPATCH(fillRow)(row, count, color); }

void blendSpan(const Surface& surface, const Span& span, Color color) {
    HWY_DYNAMIC_DISPATCH(blendSpan)(surface, span, color);
}

void blendSpanByCoverage(const Surface& surface, const Span& span, std::int32_t* steps, Color color) {
    HWY_DYNAMIC_DISPATCH(blendSpanByCoverage)(surface, span, steps, color);
}

void markRow(const Rgba* row, int count, Rgba wanted, BitWord* bits) {
    HWY_DYNAMIC_DISPATCH(markRow)(row, count, wanted, bits);
}

void fillRowByBits(Rgba* row, int count, const BitWord* bits, Color color) {
    HWY_DYNAMIC_DISPATCH(fillRowByBits)(row, count, bits, color);
}

void fillRowsEvenOdd(Rgba* row, std::ptrdiff_t stride, int rows, BitWord* crossings, int words, Color color) {
    HWY_DYNAMIC_DISPATCH(fillRowsEvenOdd)(row, stride, rows, crossings, words, color);
}

} // namespace rastrum
#endif
