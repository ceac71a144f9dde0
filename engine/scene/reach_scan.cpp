#include "engine/scene/reach_scan.hpp"

#include "engine/support/dispatch.hpp"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/scene/reach_scan.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

void markTouching(std::span<const PackedRegion> reaches, const Region& region, BitWord* bits) {
    // One subtraction makes all four comparisons. Each 16-bit field of `bounds - reach` keeps its top bit if the
    // reach's side is at most the bound: wanted for left and top, unwanted for right and bottom.
    const auto field = [](int side, int index) { return static_cast<std::uint64_t>(side + 0x8000) << (16 * index); };
    const std::uint64_t bounds =
        field(region.right - 1, 0) | field(region.bottom - 1, 1) | field(region.left, 2) | field(region.top, 3);
    constexpr std::uint64_t topBits = 0x8000'8000'8000'8000;
    constexpr std::uint64_t touching = 0x0000'0000'8000'8000;

    namespace hn = hwy::HWY_NAMESPACE;
    const hn::CappedTag<std::uint64_t, 8> tag;

    for (std::size_t first = 0; first < reaches.size(); first += 64) {
        const std::size_t count = std::min<std::size_t>(64, reaches.size() - first);
        BitWord word = 0;
        std::size_t i = 0;
        for (; hn::Lanes(tag) > 1 && i + hn::Lanes(tag) <= count; i += hn::Lanes(tag)) {
            const auto packed = hn::LoadU(tag, reinterpret_cast<const std::uint64_t*>(&reaches[first + i]));
            const auto kept = hn::And(hn::Sub(hn::Set(tag, bounds), packed), hn::Set(tag, topBits));
            std::array<std::uint8_t, 8> found{};
            hn::StoreMaskBits(tag, hn::Eq(kept, hn::Set(tag, touching)), found.data());
            word |= BitWord{found[0]} << i;
        }
        for (; i < count; ++i)
            word |= BitWord{((bounds - std::bit_cast<std::uint64_t>(reaches[first + i])) & topBits) == touching} << i;
        *bits++ = word;
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void markTouching(std::span<const PackedRegion> reaches, const Region& region, BitWord* bits) {
    RASTRUM_DISPATCH(markTouching)(reaches, region, bits);
}

} // namespace rastrum
#endif
