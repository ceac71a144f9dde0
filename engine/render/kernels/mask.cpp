#include "engine/render/kernels/mask.hpp"

#include "engine/support/dispatch.hpp"

#include <cstring>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/mask.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vectors/blend.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

void addMask(const std::uint8_t* from, int fromStride, int width, int rows, std::uint8_t* sum, int sumStride) {
    const hn::CappedTag<std::uint8_t, maskPadding> tag;
    for (int x = 0; x < width; x += static_cast<int>(hn::Lanes(tag))) {
        const std::uint8_t* source = from + x;
        std::uint8_t* target = sum + x;
        for (int y = 0; y < rows; ++y, source += fromStride, target += sumStride)
            hn::StoreU(hn::SaturatedAdd(hn::LoadU(tag, source), hn::LoadU(tag, target)), tag, target);
    }
}

HWY_INLINE bool isBlank(const std::uint8_t* alphas) {
    std::array<std::uint64_t, 2> words{};
    std::memcpy(words.data(), alphas, hn::MaxLanes(pixelTag));
    return (words[0] | words[1]) == 0;
}

/// The vectors that hold ink are listed first, since no branch can guess which they are.
HWY_INLINE void blendWhereInked(const SolidInk& solid, Color ink, const std::uint8_t* alphas, int width, Rgba* row) {
    constexpr int mostListed = 256;
    std::array<int, mostListed> starts;
    for (int x = 0; x < width;) {
        std::size_t count = 0;
        for (const int end = std::min(width, x + mostListed * lanes()); x < end; x += lanes()) {
            starts[count] = x;
            count += isBlank(alphas + x) ? 0 : 1;
        }
        for (std::size_t i = 0; i < count; ++i) solid.blend(loadAlphas(alphas + starts[i], ink), row + starts[i]);
    }
}

void blendMask(const Surface& surface, const Region& region, const std::uint8_t* alphas, int stride, Color color) {
    static_assert(mostLanes <= maskPadding);
    const SolidInk solid(color);
    const Surface target = surface;
    const Region box = region;
    const int width = box.width();
    const int room = target.width() - box.left;
    const int plain = target.opaque ? width / lanes() * lanes() : 0;
    // In one small line of text, looking for blank vectors costs more than blending them.
    const bool skipsBlanks = box.height() > 32;
    for (int y = box.top; y < box.bottom; ++y, alphas += stride) {
        Rgba* const row = target.at(box.left, y);
        if (skipsBlanks) blendWhereInked(solid, color, alphas, plain, row);
        else
            for (int x = 0; x < plain; x += lanes()) solid.blend(loadAlphas(alphas + x, color), row + x);
        for (int x = plain; x < width; x += lanes()) {
            const PixelVector alpha = loadAlphas(alphas + x, color);
            if (target.opaque && x + lanes() <= room) solid.blend(onlyFirst(width - x, alpha), row + x);
            else if (!isBlank(alphas + x)) blendFirst(color, alpha, width - x, room - x, row + x);
        }
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void addMask(const std::uint8_t* from, int fromStride, int width, int rows, std::uint8_t* sum, int sumStride) {
    RASTRUM_DISPATCH(addMask)(from, fromStride, width, rows, sum, sumStride);
}

void blendMask(const Surface& surface, const Region& region, const std::uint8_t* alphas, int stride, Color color) {
    RASTRUM_DISPATCH(blendMask)(surface, region, alphas, stride, color);
}

} // namespace rastrum
#endif
