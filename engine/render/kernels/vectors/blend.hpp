// Blending in vectors. Highway includes this once for each instruction set, hence the guard that toggles.
#if defined(RASTRUM_VECTOR_BLEND) == defined(HWY_TARGET_TOGGLE)
#ifdef RASTRUM_VECTOR_BLEND
#undef RASTRUM_VECTOR_BLEND
#else
#define RASTRUM_VECTOR_BLEND
#endif

#include "engine/render/kernels/vectors/pixels.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

HWY_INLINE PixelVector inBothHalves(PixelVector low) { return hn::Or(low, hn::ShiftLeft<16>(low)); }

/// Multiplies the 16-bit halves of each lane separately; no product passes 16 bits. The factor's halves are equal.
HWY_INLINE PixelVector multiplyHalves(PixelVector halves, PixelVector factor) {
#if HWY_TARGET == HWY_SCALAR
    return hn::Mul(halves, hn::ShiftRight<16>(factor));
#else
    const hn::Repartition<std::uint16_t, PixelTag> halfTag;
    return hn::BitCast(pixelTag, hn::Mul(hn::BitCast(halfTag, halves), hn::BitCast(halfTag, factor)));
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
    return ink.a == 255 ? alpha : divideHalves(multiplyHalves(alpha, inBothHalves(hn::Set(pixelTag, ink.a))));
}

HWY_INLINE PixelVector loadAlphas(const std::uint8_t* alphas, Color ink) {
    const hn::Rebind<std::uint8_t, PixelTag> byteTag;
    return withInkAlpha(hn::PromoteTo(intTag, hn::LoadU(byteTag, alphas)), ink);
}

/// `over` for pixels that may be see-through. Its sums stay below 2^24 and its quotients below 256, so floats are
/// exact.
HWY_NOINLINE inline PixelVector overAnything(PixelVector inks, PixelVector alpha, PixelVector below) {
    const auto all = [](unsigned value) HWY_ATTR { return hn::Set(floatTag, static_cast<float>(value)); };
    const auto asFloats = [](PixelVector v) HWY_ATTR { return hn::ConvertTo(floatTag, hn::BitCast(intTag, v)); };
    const auto roundedDown = [](FloatVector v) HWY_ATTR { return hn::BitCast(pixelTag, hn::ConvertTo(intTag, v)); };
    const FloatVector topWeight = hn::Mul(asFloats(alpha), all(255));
    const FloatVector bottomWeight = hn::Mul(asFloats(hn::ShiftRight<24>(below)), hn::Sub(all(255), asFloats(alpha)));
    const FloatVector total = hn::Max(hn::Add(topWeight, bottomWeight), all(1));
    const FloatVector half = asFloats(hn::ShiftRight<1>(roundedDown(total)));
    const auto mixed = [&](int shift) HWY_ATTR {
        const FloatVector above = asFloats(hn::And(hn::ShiftRightSame(inks, shift), hn::Set(pixelTag, 255)));
        const FloatVector under = asFloats(hn::And(hn::ShiftRightSame(below, shift), hn::Set(pixelTag, 255)));
        const FloatVector sum = hn::Add(hn::Add(hn::Mul(above, topWeight), hn::Mul(under, bottomWeight)), half);
        return hn::ShiftLeftSame(roundedDown(hn::Div(sum, total)), shift);
    };
    const PixelVector opacity = hn::ShiftLeft<24>(roundedDown(hn::Div(hn::Add(total, all(127)), all(255))));
    const PixelVector blended = hn::Or(hn::Or(mixed(0), mixed(8)), hn::Or(mixed(16), opacity));
    return hn::IfThenElse(hn::Eq(alpha, hn::Zero(pixelTag)), below, blended);
}

HWY_INLINE PixelVector overAnything(Color ink, PixelVector alpha, PixelVector below) {
    return overAnything(hn::Set(pixelTag, pack(ink)), alpha, below);
}

/// For the end of a picture's row.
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

/// A colour made opaque and spread over vectors. GCC would not do that ahead of a loop by itself.
struct SolidInk {
    HWY_INLINE explicit SolidInk(Color ink)
        : redAndBlue(hn::Set(pixelTag, pack({ink.r, 0, ink.b, 0}))),
          greenAndAlpha(hn::Set(pixelTag, pack({ink.g, 0, 255, 0}))) {}
    /// A colour for each lane.
    HWY_INLINE explicit SolidInk(PixelVector inks)
        : redAndBlue(hn::And(inks, hn::Set(pixelTag, 0x00FF'00FF))),
          greenAndAlpha(
              hn::Or(hn::And(hn::ShiftRight<8>(inks), hn::Set(pixelTag, 255)), hn::Set(pixelTag, 0x00FF'0000))) {}

    /// Laid over opaque pixels, with an alpha for each lane.
    HWY_INLINE PixelVector over(PixelVector below, PixelVector alpha) const {
        const PixelVector evenBytes = hn::Set(pixelTag, 0x00FF'00FF);
        const PixelVector share = inBothHalves(alpha);
        const PixelVector rest = hn::Xor(share, evenBytes);
        const auto mixed = [&](PixelVector above, PixelVector under) HWY_ATTR {
            return divideHalves(hn::Add(multiplyHalves(above, share), multiplyHalves(hn::And(under, evenBytes), rest)));
        };
        return hn::Or(mixed(redAndBlue, below), hn::ShiftLeft<8>(mixed(greenAndAlpha, hn::ShiftRight<8>(below))));
    }

    HWY_INLINE void blend(PixelVector alpha, Rgba* row) const {
        hn::StoreU(over(hn::LoadU(pixelTag, row), alpha), pixelTag, row);
    }

    PixelVector redAndBlue;
    PixelVector greenAndAlpha;
};

HWY_INLINE bool allOpaque(PixelVector pixels) {
    return hn::AllTrue(pixelTag, hn::Eq(hn::ShiftRight<24>(pixels), hn::Set(pixelTag, 255)));
}

/// Lays `ink`, with each lane's `alpha` in place of its own, over any pixels: the first `count`, or a vector's worth.
/// The picture's row has `room` pixels left. A row belongs to one thread, so those past `count` may be written back as
/// they were, which is faster than a masked store.
HWY_INLINE void blendFirst(Color ink, PixelVector alpha, int count, int room, Rgba* row) {
    if (HWY_UNLIKELY(room < lanes())) return blendOneByOne(ink, alpha, count, row);
    const PixelVector below = hn::LoadU(pixelTag, row);
    const PixelVector used = onlyFirst(count, alpha);
    hn::StoreU(HWY_LIKELY(allOpaque(below)) ? SolidInk(ink).over(below, used) : overAnything(ink, used, below),
               pixelTag, row);
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
