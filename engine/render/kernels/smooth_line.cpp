#include "engine/render/kernels/smooth_line.hpp"

#include "engine/support/dispatch.hpp"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/smooth_line.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vectors/blend.hpp"
#include "engine/render/kernels/vectors/columns.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

/// The fewest pixels that a vector takes from one row.
constexpr std::size_t narrowestPart = 4;

HWY_INLINE IntVector wrapping(std::uint32_t value) { return hn::BitCast(intTag, hn::Set(pixelTag, value)); }

HWY_INLINE FloatVector shareUpTo(const Strip& strip, FloatVector edge) {
    const FloatVector depth = hn::Min(hn::Abs(edge), hn::Set(floatTag, strip.reach));
    const FloatVector inCorner = hn::Max(hn::Sub(depth, hn::Set(floatTag, strip.evenReach)), hn::Zero(floatTag));
    const FloatVector share = hn::Sub(hn::Mul(depth, hn::Set(floatTag, strip.evenRate)),
                                      hn::Mul(hn::Mul(inCorner, inCorner), hn::Set(floatTag, strip.cornerRate)));
    return hn::CopySignToAbs(share, edge);
}

/// `Strip::alphaAt` for pixels that lie `columns` to the right of ones at the given distances.
HWY_INLINE PixelVector alphasAt(const Strip& strip, IntVector distances, IntVector columns, Color ink) {
    const IntVector fixed = hn::Add(distances, hn::Mul(columns, wrapping(strip.perX)));
    const FloatVector away =
        hn::Mul(hn::ConvertTo(floatTag, fixed), hn::Set(floatTag, static_cast<float>(1 / Strip::distanceScale)));
    const FloatVector radius = hn::Set(floatTag, strip.radius);
    const FloatVector share = hn::Add(shareUpTo(strip, hn::Sub(radius, away)), shareUpTo(strip, hn::Add(radius, away)));
    // Adding 1.5 × 2^23 leaves the nearest whole number in the low bits.
    return withInkAlpha(
        hn::And(hn::BitCast(intTag, hn::Add(share, hn::Set(floatTag, 0x1.8p23F))), hn::Set(intTag, 255)), ink);
}

/// A strip's spans in a batch of rows. It has no initializers, as it is scratch space.
struct StripRows {
    std::size_t count;
    int longest;
    int lastLeft;
    /// For each span: its first column, where that is in the picture's memory, its distance, and the span's length.
    Columns left;
    Columns start;
    Columns distance;
    Columns length;
};

HWY_INLINE void findSpans(const Surface& surface, const Strip& strip, const Region& region, StripRows& rows) {
    const int count = region.height();
    Columns right{};
    rows.left = {};
    columnsAlong({strip.middleAtZero, 0}, strip.middlePerY, {-strip.halfRun, 0}, region.top, count, region, rows.left);
    columnsAlong({strip.middleAtZero, 0}, strip.middlePerY, {strip.halfRun, 0}, region.top, count, region, right);
    IntVector longest = hn::Zero(intTag);
    for (int i = 0; i < count; i += lanes()) {
        const IntVector x = hn::LoadU(intTag, rows.left.data() + i);
        const IntVector y = countingFrom(intTag, region.top + i);
        const IntVector length = hn::Sub(hn::LoadU(intTag, right.data() + i), x);
        const IntVector moved = hn::Add(hn::Mul(x, wrapping(strip.perX)), hn::Mul(y, wrapping(strip.perY)));
        hn::StoreU(hn::Add(moved, wrapping(strip.atOrigin)), intTag, rows.distance.data() + i);
        hn::StoreU(hn::Add(x, hn::Mul(y, hn::Set(intTag, static_cast<int>(surface.stride)))), intTag,
                   rows.start.data() + i);
        hn::StoreU(length, intTag, rows.length.data() + i);
        longest = hn::Max(longest, hn::IfThenElseZero(hn::FirstN(intTag, static_cast<std::size_t>(count - i)), length));
    }
    rows.count = static_cast<std::size_t>(count);
    rows.longest = hn::GetLane(hn::MaxOfLanes(intTag, longest));
    rows.lastLeft = std::max(rows.left[0], rows.left[rows.count - 1]);
    // The last row fills up the last vector, which then does the same thing to it more than once.
    for (std::size_t i = rows.count; i % (mostLanes / narrowestPart) != 0; ++i) {
        for (Columns* values : {&rows.start, &rows.distance, &rows.length}) (*values)[i] = (*values)[i - 1];
    }
}

/// A span is often far shorter than a vector, so a vector holds up to `Widest` pixels from each of several rows. The
/// picture must be opaque, with room for whole parts after every span's start.
template <std::size_t Widest>
HWY_INLINE void blendSideBySide(Rgba* origin, const Strip strip, const StripRows& rows, Color ink) {
    constexpr std::size_t width = std::min(Widest, hn::MaxLanes(pixelTag));
    constexpr std::size_t parts = hn::MaxLanes(pixelTag) / width;
    const auto partOfLane = hn::IndicesFromVec(intTag, hn::ShiftRight<std::countr_zero(width)>(hn::Iota(intTag, 0)));
    const auto byLane = [&](const int* byRow) HWY_ATTR {
        return parts == 1 ? hn::Set(intTag, *byRow) : hn::TableLookupLanes(hn::LoadU(intTag, byRow), partOfLane);
    };
    const std::size_t count = rows.count;
    const SolidInk solid(ink);
    for (int x = 0; x < rows.longest; x += static_cast<int>(width)) {
        const IntVector columns = hn::Add(hn::And(hn::Iota(intTag, 0), hn::Set(intTag, width - 1)), hn::Set(intTag, x));
        // The pixels are on their way from memory while all the alphas are worked out.
        HWY_ALIGN std::array<Rgba, rowsAtOnce * width> alphas;
        for (std::size_t i = 0; i < count; i += parts) {
            for (std::size_t row = i; row < i + parts; ++row) {
                __builtin_prefetch(origin + x + rows.start[row], 1);
                if (width > narrowestPart) __builtin_prefetch(origin + x + rows.start[row] + width - 1, 1);
            }
            const auto inSpan = hn::RebindMask(pixelTag, hn::Lt(columns, byLane(&rows.length[i])));
            hn::Store(hn::IfThenElseZero(inSpan, alphasAt(strip, byLane(&rows.distance[i]), columns, ink)), pixelTag,
                      &alphas[i * width]);
        }
        for (std::size_t i = 0; i < count; i += parts) {
            const PixelVector below = loadParts<width>(pixelTag, origin + x, &rows.start[i]);
            storeParts<width>(solid.over(below, hn::Load(pixelTag, &alphas[i * width])), pixelTag, origin + x,
                              &rows.start[i]);
        }
    }
}

HWY_INLINE void blendRowByRow(const Surface& surface, const Strip& strip, const StripRows& rows, Color ink) {
    for (std::size_t i = 0; i < rows.count; ++i) {
        for (int x = 0; x < rows.length[i]; x += lanes()) {
            blendFirst(ink, alphasAt(strip, hn::Set(intTag, rows.distance[i]), countingFrom(intTag, x), ink),
                       rows.length[i] - x, surface.width() - rows.left[i] - x, surface.origin + rows.start[i] + x);
        }
    }
}

void blendStrip(const Surface& surface, const Strip& strip, const Region& region, Color ink) {
    StripRows rows;
    for (int top = region.top; top < region.bottom; top += rowsAtOnce) {
        findSpans(surface, strip, {region.left, top, region.right, std::min(top + rowsAtOnce, region.bottom)}, rows);
        // Narrow parts waste fewer lanes, and wide ones take fewer loads and stores.
        const int quads = (rows.longest + 3) / 4;
        if (!surface.opaque || rows.lastLeft + rows.longest + mostLanes > surface.width())
            blendRowByRow(surface, strip, rows, ink);
        else if (quads % 4 == 0 || quads > 6) blendSideBySide<16>(surface.origin, strip, rows, ink);
        else if (quads > 1 && quads != 3) blendSideBySide<8>(surface.origin, strip, rows, ink);
        else blendSideBySide<narrowestPart>(surface.origin, strip, rows, ink);
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void blendStrip(const Surface& surface, const Strip& strip, const Region& region, Color ink) {
    RASTRUM_DISPATCH(blendStrip)(surface, strip, region, ink);
}

} // namespace rastrum
#endif
