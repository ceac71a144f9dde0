// Pixels in vectors. Highway includes this once for each instruction set, hence the guard that toggles.
#if defined(RASTRUM_VECTOR_PIXELS) == defined(HWY_TARGET_TOGGLE)
#ifdef RASTRUM_VECTOR_PIXELS
#undef RASTRUM_VECTOR_PIXELS
#else
#define RASTRUM_VECTOR_PIXELS
#endif

#include "engine/image/color.hpp"
#include "engine/raster/kernels/bit_row.hpp"

#include <hwy/highway.h>

#include <array>

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr int mostLanes = 16;
using PixelTag = hn::CappedTag<Rgba, mostLanes>;
constexpr PixelTag pixelTag;
using IntTag = hn::RebindToSigned<PixelTag>;
constexpr IntTag intTag;
constexpr hn::RebindToFloat<PixelTag> floatTag;
using FloatVector = hn::Vec<decltype(floatTag)>;
using PixelVector = hn::Vec<PixelTag>;
using IntVector = hn::Vec<IntTag>;

constexpr int mostDoubles = 8;
constexpr hn::CappedTag<double, mostDoubles> doubleTag;
/// As many whole numbers as there are doubles.
constexpr hn::Rebind<std::int32_t, hn::CappedTag<double, mostDoubles>> wholeTag;
using DoubleVector = hn::Vec<decltype(doubleTag)>;
using WholeVector = hn::Vec<decltype(wholeTag)>;

HWY_INLINE int lanes() { return static_cast<int>(hn::Lanes(pixelTag)); }
HWY_INLINE int doubles() { return static_cast<int>(hn::Lanes(doubleTag)); }

/// `first`, `first + 1`, … Highway's own goes through memory unless `first` is a constant.
template <class Tag> HWY_INLINE hn::Vec<Tag> countingFrom(Tag tag, int first) {
    return hn::Add(hn::Iota(tag, 0), hn::Set(tag, static_cast<hn::TFromD<Tag>>(first)));
}

template <class Tag> HWY_INLINE BitWord bitsOf(Tag tag, hn::Mask<Tag> mask) {
    BitWord bits = 0;
    hn::StoreMaskBits(tag, mask, reinterpret_cast<std::uint8_t*>(&bits));
    return bits;
}

HWY_INLINE hn::Mask<PixelTag> lanesOf(BitWord bits) {
    return hn::LoadMaskBits(pixelTag, reinterpret_cast<const std::uint8_t*>(&bits));
}

/// Stores the lanes whose bits are set. The others are not written at all: another thread may own them.
HWY_INLINE void storeChosen(PixelVector pixels, BitWord chosen, Rgba* to) {
#if HWY_MEM_OPS_MIGHT_FAULT
    std::array<Rgba, mostLanes> all{};
    hn::StoreU(pixels, pixelTag, all.data());
    for (std::size_t i = 0; i < hn::Lanes(pixelTag); ++i) {
        if ((chosen >> i & 1) != 0) to[i] = all[i];
    }
#else
    hn::BlendedStore(pixels, lanesOf(chosen), pixelTag, to);
#endif
}

/// The same, where the picture's row has `room` pixels left. A row belongs to one thread, so the others may be written
/// back as they were: before AVX-512 a masked store is slow on AMD processors.
HWY_INLINE void storeChosenInRow(PixelVector pixels, BitWord chosen, int room, Rgba* to) {
    if (HWY_TARGET <= HWY_AVX3 || HWY_UNLIKELY(room < lanes())) return storeChosen(pixels, chosen, to);
    hn::StoreU(hn::IfThenElse(lanesOf(chosen), pixels, hn::LoadU(pixelTag, to)), pixelTag, to);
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

/// A vector made of `Width` pixels from each of the `starts`.
template <std::size_t Width, class Tag> HWY_INLINE auto loadParts(Tag tag, const Rgba* origin, const int* starts) {
    if constexpr (hn::MaxLanes(Tag()) <= Width) {
        return hn::LoadU(tag, origin + *starts);
    } else {
        const hn::Half<Tag> half;
        return Combine(tag, loadParts<Width>(half, origin, starts + hn::MaxLanes(half) / Width),
                       loadParts<Width>(half, origin, starts));
    }
}

template <std::size_t Width, class Tag>
HWY_INLINE void storeParts(hn::Vec<Tag> pixels, Tag tag, Rgba* origin, const int* starts) {
    if constexpr (hn::MaxLanes(Tag()) <= Width) {
        hn::StoreU(pixels, tag, origin + *starts);
    } else {
        const hn::Half<Tag> half;
        storeParts<Width>(LowerHalf(half, pixels), half, origin, starts);
        storeParts<Width>(UpperHalf(half, pixels), half, origin, starts + hn::MaxLanes(half) / Width);
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
