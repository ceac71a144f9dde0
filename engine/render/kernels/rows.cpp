#include "engine/render/kernels/rows.hpp"

#include "engine/support/dispatch.hpp"

#include <utility>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/rows.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vectors/blend.hpp"
#include "engine/render/kernels/vectors/slices.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

void fillRow(Rgba* row, int count, Color color) { storeRun(hn::Set(pixelTag, pack(color)), count, row); }

void blendEvenly(const Surface& surface, const Span& span, Color color) {
    const PixelVector alpha = hn::Set(pixelTag, color.a);
    for (int x = span.left; x < span.right; x += lanes())
        blendFirst(color, alpha, span.right - x, surface.width() - x, surface.at(x, span.y));
}

/// It reads no pixel past the last that is covered, so a cell may hang over the picture's edge.
HWY_NOINLINE void blendCellsOneByOne(const Surface& surface, const Coverage& coverage, std::size_t first,
                                     std::size_t count, Color color) {
    for (std::size_t i = first; i < first + count; ++i) {
        const Pixel start = coverage.startOf(coverage.cells[i]);
        Rgba* pixel = surface.at(start.x, start.y);
        for (CellAlphas left = coverage.alphas[i]; left != 0; left >>= 8, ++pixel) {
            const Color ink{color.r, color.g, color.b, multiplyAlpha(color.a, left & 255)};
            *pixel = pack(over(ink, unpack(*pixel)));
        }
    }
}

/// A vector of pixels holds as many cells as fit.
HWY_INLINE void blendCells(const Surface& surface, const Coverage& coverage, Color color) {
#if HWY_TARGET == HWY_SCALAR
    blendCellsOneByOne(surface, coverage, 0, coverage.cells.size(), color);
#else
    static_assert(mostLanes <= coveragePadding);
    constexpr std::size_t atOnce = hn::MaxLanes(pixelTag) / cellWidth;
    const SolidInk solid(color);
    Rgba* const origin = surface.at(coverage.corner.x, coverage.corner.y);
    const bool opaque = surface.opaque;
    const auto stride = static_cast<int>(surface.stride);
    const IntVector lastWhole = ints((surface.width() - coverage.corner.x) / cellWidth * rowsInBand - 1);
    const std::size_t count = coverage.cells.size();
    for (std::size_t first = 0; first < count; first += hn::Lanes(pixelTag)) {
        // The last cell fills up the last vector, which then does the same thing to it more than once.
        const std::size_t here = std::min(hn::Lanes(pixelTag), count - first);
        const auto padded = hn::IndicesFromVec(
            pixelTag, hn::Min(hn::Iota(pixelTag, 0), hn::Set(pixelTag, static_cast<Cell>(here - 1))));
        const IntVector cells =
            hn::BitCast(intTag, hn::TableLookupLanes(hn::LoadU(pixelTag, &coverage.cells[first]), padded));
        if (HWY_UNLIKELY(!hn::AllFalse(intTag, hn::Gt(cells, lastWhole)))) {
            blendCellsOneByOne(surface, coverage, first, here, color);
            continue;
        }
        HWY_ALIGN std::array<int, mostLanes> starts;
        HWY_ALIGN std::array<CellAlphas, mostLanes> alphas;
        hn::Store(startsOf(cells, stride), intTag, starts.data());
        hn::Store(hn::TableLookupLanes(hn::LoadU(pixelTag, &coverage.alphas[first]), padded), pixelTag, alphas.data());
        for (std::size_t i = 0; i < here; i += atOnce) {
            const PixelVector below = loadParts<cellWidth>(pixelTag, origin, &starts[i]);
            const PixelVector alpha = loadAlphas(reinterpret_cast<const std::uint8_t*>(&alphas[i]), color);
            storeParts<cellWidth>(HWY_LIKELY(opaque) || allOpaque(below) ? solid.over(below, alpha)
                                                                         : overAnything(color, alpha, below),
                                  pixelTag, origin, &starts[i]);
        }
    }
#endif
}

void blendCoverage(const Surface& surface, const Coverage& coverage, Color color) {
    blendCells(surface, coverage, color);
    const PixelVector ink = hn::Set(pixelTag, pack(color));
    for (const auto& [span, alpha] : coverage.spans) {
        const Color thinned{color.r, color.g, color.b, multiplyAlpha(color.a, static_cast<unsigned>(alpha))};
        if (thinned.a == 255) storeRun(ink, span.right - span.left, surface.at(span.left, span.y));
        else blendEvenly(surface, span, thinned);
    }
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
HWY_INLINE void storeWord(PixelVector ink, BitWord chosen, int room, Rgba* to) {
    if (chosen == 0) return;
    const int end = 64 - std::countl_zero(chosen);
    for (int x = std::countr_zero(chosen) & -lanes(); x < end; x += lanes())
        storeChosenInRow(ink, chosen >> x, room - x, to + x);
}

void fillRowByBits(Rgba* row, int count, const BitWord* bits, Color color) {
    const PixelVector ink = hn::Set(pixelTag, pack(color));
    for (int x = 0; x < count; x += 64) storeWord(ink, *bits++, count - x, row + x);
}

void fillRowsEvenOdd(const Surface& surface, Pixel corner, int rows, BitWord* crossings, int words, Color color) {
    const PixelVector ink = hn::Set(pixelTag, pack(color));
    const std::ptrdiff_t stride = surface.stride;
    const int room = surface.width() - corner.x;
    Rgba* row = surface.at(corner.x, corner.y);
    for (; rows > 0; --rows, row += stride) {
        BitWord carry = 0;
        for (int word = 0; word < words; ++word) {
            BitWord inside = std::exchange(*crossings++, 0);
            for (int shift = 1; shift < 64; shift *= 2) inside ^= inside << shift;
            inside ^= carry;
            carry = 0 - (inside >> 63);
            if (inside == 0) continue;

            const int start = 64 * word;
            for (int x = 0; x < 64; x += lanes()) storeChosenInRow(ink, inside >> x, room - start - x, row + start + x);
        }
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void fillRow(Rgba* row, int count, Color color) { RASTRUM_DISPATCH(fillRow)(row, count, color); }

void blendSpan(const Surface& surface, const Span& span, Color color) {
    RASTRUM_DISPATCH(blendEvenly)(surface, span, color);
}

void blendCoverage(const Surface& surface, const Coverage& coverage, Color color) {
    RASTRUM_DISPATCH(blendCoverage)(surface, coverage, color);
}

void markRow(const Rgba* row, int count, Rgba wanted, BitWord* bits) {
    RASTRUM_DISPATCH(markRow)(row, count, wanted, bits);
}

void fillRowByBits(Rgba* row, int count, const BitWord* bits, Color color) {
    RASTRUM_DISPATCH(fillRowByBits)(row, count, bits, color);
}

void fillRowsEvenOdd(const Surface& surface, Pixel corner, int rows, BitWord* crossings, int words, Color color) {
    RASTRUM_DISPATCH(fillRowsEvenOdd)(surface, corner, rows, crossings, words, color);
}

} // namespace rastrum
#endif
