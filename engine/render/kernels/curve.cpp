// A loop over each run would end in a wrongly guessed branch every 20 pixels or so. The pixels are listed first, in
// whole vectors whose surplus the next run writes over, and then stored by one long loop.

#include "engine/render/kernels/curve.hpp"

#include "engine/support/dispatch.hpp"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/curve.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vectors/pixels.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

/// `first + change * i` in lane i, for one vector of steps after another.
struct Progression {
    HWY_INLINE Progression(std::int64_t first, std::int64_t change)
        : perVector(hn::Set(intTag, static_cast<int>(change))),
          values(hn::Add(hn::Set(intTag, static_cast<int>(first)), hn::Mul(hn::Iota(intTag, 0), perVector))) {
        perVector = hn::ShiftLeft<std::countr_zero(hn::MaxLanes(intTag))>(perVector);
    }

    HWY_INLINE IntVector take() {
        const IntVector taken = values;
        values = hn::Add(values, perVector);
        return taken;
    }

    IntVector perVector;
    IntVector values;
};

/// Writes where the run's pixels are in the picture's memory, and up to two vectors more.
HWY_INLINE void listRun(const PixelRun run, int stride, std::int32_t* places) {
    const int unit = run.steep ? stride : 1;
    const IntVector across = hn::Set(intTag, run.steep ? 1 : stride);
    Progression along(run.first * unit, run.sign * unit);
    // The fixed point is split in two, to fit the lanes.
    Progression high(run.across >> 16, run.slope >> 16);
    Progression low(run.across & 0xFFFF, run.slope & 0xFFFF);
    for (const std::int32_t* const end = places + run.count; places < end;) {
        for (int twice = 0; twice < 2; ++twice, places += lanes()) {
            const IntVector side = hn::ShiftRight<16>(hn::Add(high.take(), hn::ShiftRight<16>(low.take())));
            hn::StoreU(hn::Add(along.take(), hn::Mul(side, across)), intTag, places);
        }
    }
}

void storeRuns(const Surface& surface, std::span<const PixelRun> runs, const Region& region, Rgba ink) {
    constexpr int enough = 4096;
    constexpr int longestRun = static_cast<int>(longestFlatSegment) + 1;
    std::array<std::int32_t, enough + longestRun + 2 * mostLanes> places;
    // Volatile keeps GCC from using scatter instructions, which are slower.
    volatile Rgba* const origin = surface.origin;
    const auto stride = static_cast<int>(surface.stride);
    const int lowest = std::min(region.top * stride, (region.bottom - 1) * stride);
    const auto extent = static_cast<unsigned>(region.height() * surface.width());
    for (auto run = runs.begin(); run != runs.end();) {
        int listed = 0;
        for (; run != runs.end() && listed < enough; ++run) {
            // A chain holds its two ends however far away they are, and their rows would not fit a lane.
            if (std::abs(run->pixel(0).y) > limits::canvasSide + longestRun) continue;
            listRun(*run, stride, places.data() + listed);
            listed += run->count;
        }
#pragma GCC unroll 4
        for (const std::int32_t place : std::span(places.data(), static_cast<std::size_t>(listed))) {
            if (static_cast<unsigned>(place - lowest) < extent) origin[place] = ink;
        }
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void storeRuns(const Surface& surface, std::span<const PixelRun> runs, const Region& region, Rgba ink) {
    RASTRUM_DISPATCH(storeRuns)(surface, runs, region, ink);
}

} // namespace rastrum
#endif
