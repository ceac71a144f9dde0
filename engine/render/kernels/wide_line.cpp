#include "engine/render/kernels/wide_line.hpp"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/wide_line.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vector_pixels.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

constexpr hn::RebindToFloat<PixelTag> floatTag;
using FloatVector = hn::Vec<hn::RebindToFloat<PixelTag>>;

constexpr int rowsAtOnce = 64;
using Columns = std::array<std::int32_t, rowsAtOnce>;

/// `firstColumnFrom(x + (y + yOffset - y0) * slope + xOffset)` for a batch of rows from `top`, step for step as the
/// scalar code rounds it.
HWY_INLINE void columnsAlong(Point start, double slope, Point offset, int top, int count, const Region& region,
                             Columns& columns) {
    const hn::CappedTag<double, 8> tag;
    const hn::Rebind<std::int32_t, decltype(tag)> columnTag;
    for (int i = 0; i < count; i += static_cast<int>(hn::Lanes(tag))) {
        const auto down = hn::Sub(hn::Add(hn::Iota(tag, top + i), hn::Set(tag, offset.y)), hn::Set(tag, start.y));
        const auto x =
            hn::Add(hn::Add(hn::Set(tag, start.x), hn::Mul(down, hn::Set(tag, slope))), hn::Set(tag, offset.x));
        const auto inside = hn::Min(hn::Max(hn::Sub(x, hn::Set(tag, tieBreak.x)), hn::Set(tag, region.left)),
                                    hn::Set(tag, region.right));
        hn::StoreU(hn::DemoteTo(columnTag, hn::Ceil(inside)), columnTag, columns.data() + i);
    }
}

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

HWY_INLINE FloatVector shareUpTo(const Strip& strip, FloatVector edge) {
    const FloatVector depth = hn::Min(hn::Abs(edge), hn::Set(floatTag, strip.reach));
    const FloatVector inCorner = hn::Max(hn::Sub(depth, hn::Set(floatTag, strip.evenReach)), hn::Zero(floatTag));
    const FloatVector share = hn::Sub(hn::Mul(depth, hn::Set(floatTag, strip.evenRate)),
                                      hn::Mul(hn::Mul(inCorner, inCorner), hn::Set(floatTag, strip.cornerRate)));
    return hn::CopySignToAbs(share, edge);
}

/// `Strip::alphaAt` for a vector of pixels from `first`.
HWY_INLINE PixelVector alphasFrom(const Strip& strip, Pixel first, Color ink) {
    const PixelVector fixed = hn::Add(hn::Mul(hn::Iota(pixelTag, 0), hn::Set(pixelTag, strip.perX)),
                                      hn::Set(pixelTag, strip.distanceAt(first)));
    const FloatVector away = hn::Mul(hn::ConvertTo(floatTag, hn::BitCast(intTag, fixed)),
                                     hn::Set(floatTag, static_cast<float>(1 / Strip::distanceScale)));
    const FloatVector radius = hn::Set(floatTag, strip.radius);
    const FloatVector share = hn::Add(shareUpTo(strip, hn::Sub(radius, away)), shareUpTo(strip, hn::Add(radius, away)));
    // Adding 1.5 × 2^23 leaves the nearest whole number in the low bits.
    return withInkAlpha(
        hn::And(hn::BitCast(intTag, hn::Add(share, hn::Set(floatTag, 0x1.8p23F))), hn::Set(intTag, 255)), ink);
}

/// Rows that are opaque and end well before the picture does. The vectors are listed first, so that the loops which do
/// the work have no branch to mispredict, and each is short enough for many rounds to overlap.
HWY_INLINE void blendEasyRows(const Surface target, const Strip strip, int top, int count, const Columns& left,
                              const Columns& right, Color ink) {
    struct Piece {
        Pixel first;
        int count;
    };
    constexpr std::size_t batch = 64;
    std::array<Piece, batch> pieces;
    HWY_ALIGN std::array<Rgba, batch * mostLanes> alphas;
    std::size_t row = 0;
    for (int x = left[0]; row < static_cast<std::size_t>(count);) {
        std::size_t listed = 0;
        for (; listed < batch && row < static_cast<std::size_t>(count); ++listed) {
            pieces[listed] = {{x, top + static_cast<int>(row)}, right[row] - x};
            const int rowEnds = (right[row] - x - lanes() - 1) >> 31;
            row -= static_cast<std::size_t>(rowEnds);
            x = (left[row % rowsAtOnce] & rowEnds) | ((x + lanes()) & ~rowEnds);
        }
        for (std::size_t i = 0; i < listed; ++i) {
            const Rgba* const pixels = target.at(pieces[i].first.x, pieces[i].first.y);
            __builtin_prefetch(pixels, 1);
            __builtin_prefetch(pixels + lanes() - 1, 1);
            hn::Store(onlyFirst(pieces[i].count, alphasFrom(strip, pieces[i].first, ink)), pixelTag,
                      &alphas[i * mostLanes]);
        }
        for (std::size_t i = 0; i < listed; ++i)
            blendOverOpaque(ink, hn::Load(pixelTag, &alphas[i * mostLanes]),
                            target.at(pieces[i].first.x, pieces[i].first.y));
    }
}

void blendStrip(const Surface& surface, const Strip& strip, const Region& region, Color ink) {
    Columns left{};
    Columns right{};
    for (int top = region.top; top < region.bottom; top += rowsAtOnce) {
        const int count = std::min(rowsAtOnce, region.bottom - top);
        columnsAlong({strip.middleAtZero, 0}, strip.middlePerY, {-strip.halfRun, 0}, top, count, region, left);
        columnsAlong({strip.middleAtZero, 0}, strip.middlePerY, {strip.halfRun, 0}, top, count, region, right);
        if (surface.opaque &&
            std::max(right[0], right[static_cast<std::size_t>(count - 1)]) + lanes() <= surface.width()) {
            blendEasyRows(surface, strip, top, count, left, right, ink);
            continue;
        }
        for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i) {
            const int y = top + static_cast<int>(i);
            for (int x = left[i]; x < right[i]; x += lanes())
                blendFirst(ink, alphasFrom(strip, {x, y}, ink), right[i] - x, surface.width() - x, surface.at(x, y));
        }
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

HWY_EXPORT(storeCapsule);
HWY_EXPORT(blendStrip);

void storeCapsule(const Surface& surface, const Capsule& capsule, const Region& region, Color ink) {
    HWY_DYNAMIC_DISPATCH(storeCapsule)(surface, capsule, region, ink);
}

void blendStrip(const Surface& surface, const Strip& strip, const Region& region, Color ink) {
    HWY_DYNAMIC_DISPATCH(blendStrip)(surface, strip, region, ink);
}

} // namespace rastrum
#endif
