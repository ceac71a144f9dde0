#include "engine/render/kernels/wide_line.hpp"

#include "engine/support/dispatch.hpp"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/wide_line.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vectors/columns.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

void storeCapsule(const Surface& surface, const Capsule& capsule, const Region& region, Color ink) {
    const PixelVector pixels = hn::Set(pixelTag, pack(ink));
    const Surface target = surface;
    const int top = firstRowFrom(capsule.top(), region);
    const int bottom = firstRowFrom(capsule.bottom(), region);
    const Capsule::Sides sides = capsule.sides();
    // A row to spare at each end keeps this clear of how the two kinds of row are told apart.
    const int straightTop = std::min(bottom, firstRowFrom(std::max(sides.left.y, sides.right.y) + 1, region));
    const int straightBottom =
        std::max(straightTop, firstRowFrom(std::min(sides.left.y, sides.right.y) + sides.height - 1, region));

    for (const auto& [from, to] : {std::pair{top, straightTop}, std::pair{straightBottom, bottom}}) {
        for (int y = from; y < to; ++y) {
            const Span span = spanOf(capsule, y, region);
            storeRun(pixels, span.right - span.left, target.at(span.left, y));
        }
    }
    Columns left;
    Columns right;
    for (int y = straightTop; y < straightBottom; y += rowsAtOnce) {
        const int count = std::min(rowsAtOnce, straightBottom - y);
        columnsAlong(sides.left, sides.slope, {0, tieBreak.y}, y, count, region, left);
        columnsAlong(sides.right, sides.slope, {0, tieBreak.y}, y, count, region, right);
        for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i)
            storeRun(pixels, right[i] - left[i], target.at(left[i], y + static_cast<int>(i)));
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void storeCapsule(const Surface& surface, const Capsule& capsule, const Region& region, Color ink) {
    RASTRUM_DISPATCH(storeCapsule)(surface, capsule, region, ink);
}

} // namespace rastrum
#endif
