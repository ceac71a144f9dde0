#include "engine/render/kernels/mask.hpp"

#include "engine/support/dispatch.hpp"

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

void blendMask(const Surface& surface, const Region& region, const std::uint8_t* alphas, int stride, Color color) {
    static_assert(mostLanes <= maskPadding);
    const hn::Rebind<std::uint8_t, PixelTag> byteTag;
    const SolidInk solid(color);
    const int width = region.width();
    const int room = surface.width() - region.left;
    const int plain = surface.opaque ? width - lanes() : -1;
    // In one small line of text, guessing which vectors are blank costs more than blending them.
    const bool skipsBlanks = region.height() > 32 || !surface.opaque;
    for (int y = region.top; y < region.bottom; ++y, alphas += stride) {
        Rgba* const row = surface.at(region.left, y);
        for (int x = 0; x < width; x += lanes()) {
            const PixelVector alpha = withInkAlpha(hn::PromoteTo(intTag, hn::LoadU(byteTag, alphas + x)), color);
            if (skipsBlanks && hn::AllTrue(pixelTag, hn::Eq(alpha, hn::Zero(pixelTag)))) continue;
            if (x <= plain) solid.blend(alpha, row + x);
            else if (surface.opaque && x + lanes() <= room) solid.blend(onlyFirst(width - x, alpha), row + x);
            else blendFirst(color, alpha, width - x, room - x, row + x);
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
