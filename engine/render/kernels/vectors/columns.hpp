// Where an edge crosses rows. Highway includes this once for each instruction set, hence the guard that toggles.
#if defined(RASTRUM_VECTOR_COLUMNS) == defined(HWY_TARGET_TOGGLE)
#ifdef RASTRUM_VECTOR_COLUMNS
#undef RASTRUM_VECTOR_COLUMNS
#else
#define RASTRUM_VECTOR_COLUMNS
#endif

#include "engine/raster/stroke/convex.hpp"
#include "engine/render/kernels/vectors/pixels.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

constexpr int rowsAtOnce = 64;
/// One for each row of a batch, and room to load a vector from the last.
using Columns = std::array<std::int32_t, rowsAtOnce + mostLanes>;

/// `firstColumnFrom(x + (y + yOffset - y0) * slope + xOffset)` for a batch of rows from `top`, step for step as the
/// scalar code rounds it.
HWY_INLINE void columnsAlong(Point start, double slope, Point offset, int top, int count, const Region& region,
                             Columns& columns) {
    for (int i = 0; i < count; i += doubles()) {
        const auto down = hn::Sub(hn::Add(countingFrom(doubleTag, top + i), hn::Set(doubleTag, offset.y)),
                                  hn::Set(doubleTag, start.y));
        const auto x = hn::Add(hn::Add(hn::Set(doubleTag, start.x), hn::Mul(down, hn::Set(doubleTag, slope))),
                               hn::Set(doubleTag, offset.x));
        const auto inside =
            hn::Min(hn::Max(hn::Sub(x, hn::Set(doubleTag, tieBreak.x)), hn::Set(doubleTag, region.left)),
                    hn::Set(doubleTag, region.right));
        hn::StoreU(hn::DemoteTo(wholeTag, hn::Ceil(inside)), wholeTag, columns.data() + i);
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
