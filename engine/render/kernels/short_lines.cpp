#include "engine/render/kernels/short_lines.hpp"

#include "engine/support/dispatch.hpp"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/short_lines.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vectors/pixels.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

constexpr int lineFractionBits = 16;
/// In units of the fraction: more than the error summed over a line, and less than the nearest miss of a tie.
constexpr int tieNudge = 2 * ShortLines::longest;
static_assert(tieNudge + ShortLines::longest < (1 << lineFractionBits) / (2 * ShortLines::longest));

/// Each line as a DDA in fixed point. It has no initializers, as it is scratch space.
struct LineSteps {
    std::array<std::int32_t, ShortLines::capacity> x;
    std::array<std::int32_t, ShortLines::capacity> y;
    std::array<std::int32_t, ShortLines::capacity> xPerStep;
    std::array<std::int32_t, ShortLines::capacity> yPerStep;
    std::array<std::int32_t, ShortLines::capacity> last;
};

HWY_INLINE void findSteps(const ShortLines& lines, LineSteps& steps) {
    for (std::size_t i = 0; i < lines.count; i += hn::Lanes(intTag)) {
        const IntVector dx = hn::LoadU(intTag, &lines.dx[i]);
        const IntVector dy = hn::LoadU(intTag, &lines.dy[i]);
        const IntVector major = hn::Max(hn::Abs(dx), hn::Abs(dy));
        const FloatVector share = hn::Div(hn::Set(floatTag, 1 << lineFractionBits),
                                          hn::ConvertTo(floatTag, hn::Max(major, hn::Set(intTag, 1))));
        constexpr int half = 1 << (lineFractionBits - 1);
        const IntVector rounding = hn::IfThenElse(hn::Lt(hn::LoadU(intTag, &lines.tie[i]), hn::Zero(intTag)),
                                                  hn::Set(intTag, half + tieNudge), hn::Set(intTag, half - tieNudge));
        hn::StoreU(hn::Add(hn::ShiftLeft<lineFractionBits>(hn::LoadU(intTag, &lines.x[i])), rounding), intTag,
                   &steps.x[i]);
        hn::StoreU(hn::Add(hn::ShiftLeft<lineFractionBits>(hn::LoadU(intTag, &lines.y[i])), rounding), intTag,
                   &steps.y[i]);
        hn::StoreU(hn::NearestInt(hn::Mul(hn::ConvertTo(floatTag, dx), share)), intTag, &steps.xPerStep[i]);
        hn::StoreU(hn::NearestInt(hn::Mul(hn::ConvertTo(floatTag, dy), share)), intTag, &steps.yPerStep[i]);
        hn::StoreU(major, intTag, &steps.last[i]);
    }
}

void storeShortLines(const Surface& surface, const ShortLines& lines) {
    LineSteps steps;
    findSteps(lines, steps);

    // Every pixel is listed first, in whole vectors whose surplus the next line writes over.
    std::array<std::int32_t, ShortLines::capacity*(ShortLines::longest + 1)> places;
    std::array<Rgba, places.size()> inks;
    const IntVector stride = hn::Set(intTag, static_cast<int>(surface.stride));
    std::size_t listed = 0;
    for (std::size_t i = 0; i < lines.count; ++i) {
        const auto last = static_cast<std::size_t>(steps.last[i]);
        IntVector step = hn::Iota(intTag, 0);
        const auto whole = [&](int first, int perStep) HWY_ATTR {
            return hn::ShiftRight<lineFractionBits>(
                hn::Add(hn::Set(intTag, first), hn::Mul(step, hn::Set(intTag, perStep))));
        };
        for (std::size_t at = listed; at <= listed + last;) {
            for (int twice = 0; twice < 2; ++twice, at += hn::Lanes(intTag)) {
                const IntVector row = hn::Mul(whole(steps.y[i], steps.yPerStep[i]), stride);
                hn::StoreU(hn::Add(row, whole(steps.x[i], steps.xPerStep[i])), intTag, &places[at]);
                hn::StoreU(hn::Set(pixelTag, lines.ink[i]), pixelTag, &inks[at]);
                step = hn::Add(step, hn::Set(intTag, lanes()));
            }
        }
        listed += last + 1;
    }
    Rgba* const origin = surface.origin;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < listed; ++i) origin[places[i]] = inks[i];
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void storeShortLines(const Surface& surface, ShortLines& lines) {
    if (lines.count > 0) RASTRUM_DISPATCH(storeShortLines)(surface, lines);
    lines.count = 0;
}

} // namespace rastrum
#endif
