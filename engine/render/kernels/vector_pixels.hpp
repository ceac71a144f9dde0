// Pixels in vectors. Highway includes this once for each instruction set, hence the guard that toggles.
#if defined(RASTRUM_VECTOR_PIXELS) == defined(HWY_TARGET_TOGGLE)
#ifdef RASTRUM_VECTOR_PIXELS
#undef RASTRUM_VECTOR_PIXELS
#else
#define RASTRUM_VECTOR_PIXELS
#endif

#include "engine/image/color.hpp"
#include "engine/raster/bit_row.hpp"

#include <hwy/highway.h>

#include <array>

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr int mostLanes = 16;
using PixelTag = hn::CappedTag<Rgba, mostLanes>;
constexpr PixelTag pixelTag;
constexpr hn::RebindToSigned<PixelTag> intTag;
using PixelVector = hn::Vec<PixelTag>;
using IntVector = hn::Vec<hn::RebindToSigned<PixelTag>>;

HWY_INLINE int lanes() { return static_cast<int>(hn::Lanes(pixelTag)); }

/// Stores the lanes whose bits are set. The others are not written at all: another thread may own them.
HWY_INLINE void storeChosen(PixelVector pixels, BitWord chosen, Rgba* to) {
#if HWY_MEM_OPS_MIGHT_FAULT
    std::array<Rgba, mostLanes> all{};
    hn::StoreU(pixels, pixelTag, all.data());
    for (std::size_t i = 0; i < hn::Lanes(pixelTag); ++i) {
        if ((chosen >> i & 1) != 0) to[i] = all[i];
    }
#else
    hn::BlendedStore(pixels, hn::LoadMaskBits(pixelTag, reinterpret_cast<const std::uint8_t*>(&chosen)), pixelTag, to);
#endif
}

HWY_INLINE BitWord firstBits(int count) { return (BitWord{1} << std::min(count, mostLanes)) - 1; }

HWY_INLINE void storeFirst(PixelVector pixels, int count, Rgba* to) {
#if HWY_MEM_OPS_MIGHT_FAULT
    if (count >= lanes()) return hn::StoreU(pixels, pixelTag, to);
#endif
    storeChosen(pixels, firstBits(count), to);
}

/// Any number of pixels; none if `count` is not positive.
HWY_INLINE void storeRun(PixelVector pixels, int count, Rgba* to) {
    for (; count > lanes(); count -= lanes(), to += lanes()) hn::StoreU(pixels, pixelTag, to);
    storeFirst(pixels, std::max(count, 0), to);
}

/// Multiplies the two 16-bit halves of each lane separately; no product passes 16 bits.
HWY_INLINE PixelVector multiplyHalves(PixelVector halves, PixelVector factor) {
#if HWY_TARGET == HWY_SCALAR
    return hn::Mul(halves, factor);
#else
    const hn::Repartition<std::uint16_t, PixelTag> halfTag;
    return hn::BitCast(pixelTag, hn::Mul(hn::BitCast(halfTag, halves),
                                         hn::BitCast(halfTag, hn::Or(factor, hn::ShiftLeft<16>(factor)))));
#endif
}

/// Divides both halves by 255, rounding.
HWY_INLINE PixelVector divideHalves(PixelVector halves) {
    const PixelVector biased = hn::Add(halves, hn::Set(pixelTag, 0x0080'0080));
#if HWY_TARGET == HWY_SCALAR
    const PixelVector evenBytes = hn::Set(pixelTag, 0x00FF'00FF);
    return hn::And(hn::ShiftRight<8>(hn::Add(biased, hn::And(hn::ShiftRight<8>(biased), evenBytes))), evenBytes);
#else
    const hn::Repartition<std::uint16_t, PixelTag> halfTag;
    return hn::BitCast(pixelTag, hn::MulHigh(hn::BitCast(halfTag, biased), hn::Set(halfTag, 257)));
#endif
}

HWY_INLINE PixelVector withInkAlpha(IntVector coverage, Color ink) {
    const PixelVector alpha = hn::BitCast(pixelTag, coverage);
    return ink.a == 255 ? alpha : divideHalves(multiplyHalves(alpha, hn::Set(pixelTag, ink.a)));
}

/// For the end of a picture's row, and for see-through pixels, over which the blend needs a true division.
HWY_NOINLINE inline void blendOneByOne(Color ink, PixelVector alpha, int count, Rgba* row) {
    std::array<Rgba, mostLanes> alphas{};
    hn::StoreU(alpha, pixelTag, alphas.data());
    for (std::size_t i = 0; i < static_cast<std::size_t>(std::min(count, lanes())); ++i) {
        ink.a = static_cast<std::uint8_t>(alphas[i]);
        row[i] = pack(over(ink, unpack(row[i])));
    }
}

/// The lanes before `count`, and 0 in the others.
HWY_INLINE PixelVector onlyFirst(int count, PixelVector v) {
    return hn::IfThenElseZero(hn::RebindMask(pixelTag, hn::Lt(hn::Iota(intTag, 0), hn::Set(intTag, count))), v);
}

/// Lays `ink`, with each lane's `alpha` in place of its own, over a whole vector of opaque pixels.
HWY_INLINE void blendOverOpaque(Color ink, PixelVector alpha, Rgba* row) {
    const PixelVector evenBytes = hn::Set(pixelTag, 0x00FF'00FF);
    const PixelVector below = hn::LoadU(pixelTag, row);
    const PixelVector rest = hn::Xor(alpha, hn::Set(pixelTag, 255));
    const auto mixed = [&](Rgba above, PixelVector under) HWY_ATTR {
        return divideHalves(hn::Add(multiplyHalves(hn::Set(pixelTag, above & 0x00FF'00FF), alpha),
                                    multiplyHalves(hn::And(under, evenBytes), rest)));
    };
    const Rgba solid = pack(ink) | pack(black);
    hn::StoreU(hn::Or(mixed(solid, below), hn::ShiftLeft<8>(mixed(solid >> 8, hn::ShiftRight<8>(below)))), pixelTag,
               row);
}

/// The same over any pixels: the first `count`, or a vector's worth. The picture's row has `room` pixels left. A row
/// belongs to one thread, so those past `count` may be written back as they were, which is faster than a masked store.
HWY_INLINE void blendFirst(Color ink, PixelVector alpha, int count, int room, Rgba* row) {
    const bool easy = room >= lanes() && hn::AllTrue(pixelTag, hn::Eq(hn::ShiftRight<24>(hn::LoadU(pixelTag, row)),
                                                                      hn::Set(pixelTag, 255)));
    if (HWY_LIKELY(easy)) blendOverOpaque(ink, onlyFirst(count, alpha), row);
    else blendOneByOne(ink, alpha, count, row);
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
