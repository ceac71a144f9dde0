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

/// Lanes from `count` on are opaque white.
HWY_INLINE PixelVector loadFirst(int count, const Rgba* from) {
#if HWY_MEM_OPS_MIGHT_FAULT
    if (count >= lanes()) return hn::LoadU(pixelTag, from);
    std::array<Rgba, mostLanes> all{};
    all.fill(pack(white));
    std::copy_n(from, count, all.begin());
    return hn::LoadU(pixelTag, all.data());
#else
    const BitWord bits = firstBits(count);
    const auto wanted = hn::LoadMaskBits(pixelTag, reinterpret_cast<const std::uint8_t*>(&bits));
    return hn::IfThenElse(wanted, hn::MaskedLoad(wanted, pixelTag, from), hn::Set(pixelTag, pack(white)));
#endif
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

/// Divides both halves by 255, rounding, and leaves each result in the upper byte of its half.
HWY_INLINE PixelVector divideHalves(PixelVector halves) {
    const PixelVector biased = hn::Add(halves, hn::Set(pixelTag, 0x0080'0080));
    const PixelVector correction = hn::And(hn::ShiftRight<8>(biased), hn::Set(pixelTag, 0x00FF'00FF));
    return hn::And(hn::Add(biased, correction), hn::Set(pixelTag, 0xFF00'FF00));
}

HWY_INLINE PixelVector withInkAlpha(IntVector coverage, Color ink) {
    const PixelVector alpha = hn::BitCast(pixelTag, coverage);
    return ink.a == 255 ? alpha : hn::ShiftRight<8>(divideHalves(multiplyHalves(alpha, hn::Set(pixelTag, ink.a))));
}

/// Over a see-through pixel the blend needs a true division.
HWY_NOINLINE inline void blendOneByOne(Color ink, PixelVector alpha, int count, Rgba* row) {
    std::array<Rgba, mostLanes> alphas{};
    hn::StoreU(alpha, pixelTag, alphas.data());
    for (std::size_t i = 0; i < static_cast<std::size_t>(std::min(count, lanes())); ++i) {
        ink.a = static_cast<std::uint8_t>(alphas[i]);
        row[i] = pack(over(ink, unpack(row[i])));
    }
}

/// Lays `ink`, with each lane's `alpha` in place of its own, over the first `count` pixels, or a vector's worth.
HWY_INLINE void blendFirst(Color ink, PixelVector alpha, int count, Rgba* row) {
    const PixelVector below = loadFirst(count, row);
    if (HWY_UNLIKELY(!hn::AllTrue(pixelTag, hn::Eq(hn::ShiftRight<24>(below), hn::Set(pixelTag, 255))))) {
        return blendOneByOne(ink, alpha, count, row);
    }
    const PixelVector evenBytes = hn::Set(pixelTag, 0x00FF'00FF);
    const PixelVector above = hn::Set(pixelTag, pack(ink) | pack(black));
    const PixelVector rest = hn::Sub(hn::Set(pixelTag, 255), alpha);
    const PixelVector redBlue =
        hn::Add(multiplyHalves(hn::And(above, evenBytes), alpha), multiplyHalves(hn::And(below, evenBytes), rest));
    const PixelVector greenAlpha = hn::Add(multiplyHalves(hn::And(hn::ShiftRight<8>(above), evenBytes), alpha),
                                           multiplyHalves(hn::And(hn::ShiftRight<8>(below), evenBytes), rest));
    storeFirst(hn::Or(hn::ShiftRight<8>(divideHalves(redBlue)), divideHalves(greenAlpha)), count, row);
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
