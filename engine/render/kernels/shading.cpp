#include "engine/render/kernels/shading.hpp"

#include "engine/support/dispatch.hpp"

#include <utility>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/render/kernels/shading.cpp"
#include <hwy/foreach_target.h>

#include "engine/render/kernels/vectors/blend.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

HWY_NOINLINE void layOneByOne(PixelVector colors, PixelVector alpha, int count, Rgba* row) {
    std::array<Rgba, mostLanes> inks{};
    hn::StoreU(hn::Or(hn::And(colors, hn::Set(pixelTag, 0xFF'FFFF)), hn::ShiftLeft<24>(alpha)), pixelTag, inks.data());
    for (std::size_t i = 0; i < static_cast<std::size_t>(std::min(count, lanes())); ++i)
        row[i] = pack(over(unpack(inks[i]), unpack(row[i])));
}

/// Lays the colours, with their alphas scaled by `share`, on a row that has `room` pixels left.
HWY_INLINE void layColors(PixelVector colors, PixelVector share, int room, Rgba* row) {
    const PixelVector alpha = divideHalves(multiplyHalves(hn::ShiftRight<24>(colors), inBothHalves(share)));
    if (HWY_UNLIKELY(room < lanes())) return layOneByOne(colors, alpha, room, row);
    if (hn::AllTrue(pixelTag, hn::Eq(alpha, hn::Set(pixelTag, 255)))) return hn::StoreU(colors, pixelTag, row);
    const PixelVector below = hn::LoadU(pixelTag, row);
    hn::StoreU(allOpaque(below) ? SolidInk(colors).over(below, alpha) : overAnything(colors, alpha, below), pixelTag,
               row);
}

HWY_INLINE PixelVector colorsAt(const Shading& shading, FloatVector at) {
    const auto all = [](float value) HWY_ATTR { return hn::Set(floatTag, value); };
    FloatVector r = all(shading.first[0]);
    FloatVector g = all(shading.first[1]);
    FloatVector b = all(shading.first[2]);
    FloatVector a = all(shading.first[3]);
    for (const Shading::Ramp& ramp : shading.ramps) {
        const FloatVector rising = hn::Max(hn::Mul(hn::Sub(at, all(ramp.from)), all(ramp.steepness)), all(0));
        const FloatVector share = hn::IfThenElse(hn::Lt(at, all(ramp.to)), rising, all(1));
        r = hn::Add(r, hn::Mul(share, all(ramp.change[0])));
        g = hn::Add(g, hn::Mul(share, all(ramp.change[1])));
        b = hn::Add(b, hn::Mul(share, all(ramp.change[2])));
        a = hn::Add(a, hn::Mul(share, all(ramp.change[3])));
    }
    const auto whole = [](FloatVector v) HWY_ATTR { return hn::BitCast(pixelTag, hn::ConvertTo(intTag, v)); };
    return hn::Or(hn::Or(whole(r), hn::ShiftLeft<8>(whole(g))),
                  hn::Or(hn::ShiftLeft<16>(whole(b)), hn::ShiftLeft<24>(whole(a))));
}

HWY_INLINE FloatVector spreadOut(FloatVector at, Spread spread) {
    if (spread == Spread::Repeat) return hn::Sub(at, hn::Floor(at));
    const FloatVector half = hn::Mul(at, hn::Set(floatTag, 0.5F));
    const FloatVector twice = hn::Mul(hn::Sub(half, hn::Floor(half)), hn::Set(floatTag, 2));
    return hn::Min(twice, hn::Sub(hn::Set(floatTag, 2), twice));
}

/// The greatest position whose circle passes through (x, y): a root of a t² - 2 b t + c. A point that no circle passes
/// through loses its `share`.
HWY_NOINLINE FloatVector positionFromFocus(const Shading& shading, FloatVector x, FloatVector y, PixelVector& share) {
    const auto all = [](double value) HWY_ATTR { return hn::Set(floatTag, static_cast<float>(value)); };
    const double growth = 1 - shading.focusRadius;
    const double exactA = dot(shading.focus, shading.focus) - growth * growth;
    const double a = std::abs(exactA) < 1e-3 ? -1e-3 : exactA;
    x = hn::Sub(x, all(shading.focus.x));
    y = hn::Sub(y, all(shading.focus.y));
    const FloatVector b = hn::Sub(all(shading.focusRadius * growth),
                                  hn::Add(hn::Mul(x, all(shading.focus.x)), hn::Mul(y, all(shading.focus.y))));
    const FloatVector c =
        hn::Sub(hn::Add(hn::Mul(x, x), hn::Mul(y, y)), all(shading.focusRadius * shading.focusRadius));
    const FloatVector discriminant = hn::Sub(hn::Mul(b, b), hn::Mul(all(a), c));
    const FloatVector root = hn::Mul(hn::Sqrt(hn::Max(discriminant, all(0))), all(1 / std::abs(a)));
    const FloatVector middle = hn::Mul(b, all(1 / a));
    const auto hasRadius = [&](FloatVector t) HWY_ATTR {
        return hn::Gt(hn::Add(all(shading.focusRadius + 1e-4), hn::Mul(t, all(growth))), all(0));
    };
    const FloatVector at =
        hn::IfThenElse(hasRadius(hn::Add(middle, root)), hn::Add(middle, root), hn::Sub(middle, root));
    if (a > 0)
        share =
            hn::IfThenElseZero(hn::RebindMask(pixelTag, hn::And(hn::Gt(discriminant, all(0)), hasRadius(at))), share);
    return at;
}

/// The scratch surfaces are whole vectors wide, and blank outside the region, so their vectors need no masks.
void shade(const Surface& surface, const Surface& coverage, const Region& region, const Shading& shading) {
    const Affine& map = shading.toGradientSpace;
    const auto all = [](double value) HWY_ATTR { return hn::Set(floatTag, static_cast<float>(value)); };
    const PixelVector blank = hn::Set(pixelTag, pack(black));
    const FloatVector stepAlong = all(map.xAxis.x);
    const FloatVector stepAcross = all(map.xAxis.y);
    for (int y = region.top; y < region.bottom; ++y) {
        const Point start = map(centreOf({0, y}));
        const FloatVector startAlong = all(start.x);
        const FloatVector startAcross = all(start.y);
        Rgba* const covers = coverage.at(0, y);
        Rgba* const row = surface.at(0, y);
        for (int x = region.left & -lanes(); x < region.right; x += lanes()) {
            const PixelVector covered = hn::LoadU(pixelTag, covers + x);
            if (hn::AllTrue(pixelTag, hn::Eq(covered, blank))) continue;
            hn::StoreU(blank, pixelTag, covers + x);
            const FloatVector columns = hn::ConvertTo(floatTag, countingFrom(intTag, x));
            FloatVector at = hn::Add(startAlong, hn::Mul(columns, stepAlong));
            PixelVector share = hn::And(covered, hn::Set(pixelTag, 255));
            if (shading.radial) {
                const FloatVector across = hn::Add(startAcross, hn::Mul(columns, stepAcross));
                at = shading.hasFocus ? positionFromFocus(shading, at, across, share)
                                      : hn::Sqrt(hn::Add(hn::Mul(at, at), hn::Mul(across, across)));
            }
            if (shading.spread != Spread::Pad) at = spreadOut(at, shading.spread);
            layColors(colorsAt(shading, at), share, surface.width() - x, row + x);
        }
    }
}

void layDown(const Surface& surface, const Surface& layer, const Region& region, std::uint8_t opacity) {
    const PixelVector blank = hn::Zero(pixelTag);
    for (int y = region.top; y < region.bottom; ++y) {
        for (int x = region.left & -lanes(); x < region.right; x += lanes()) {
            const PixelVector colors = hn::LoadU(pixelTag, layer.at(x, y));
            if (hn::AllTrue(pixelTag, hn::Eq(colors, blank))) continue;
            hn::StoreU(blank, pixelTag, layer.at(x, y));
            layColors(colors, hn::Set(pixelTag, opacity), surface.width() - x, surface.at(x, y));
        }
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

Shading shadingOf(const Gradient& gradient) {
    const auto channels = [](Color from, Color to, float bias) {
        const auto change = [&](int a, int b) { return static_cast<float>(b - a) + bias; };
        return Shading::Channels{change(from.r, to.r), change(from.g, to.g), change(from.b, to.b),
                                 change(from.a, to.a)};
    };
    const std::optional<Affine> map = toGradientSpace(gradient);
    const auto stops = std::span(gradient.stops).last(map ? gradient.stops.size() : 1);
    // The half makes the kernel's rounding down a rounding to nearest.
    Shading shading{map.value_or(Affine()), gradient.isRadial(), channels({0, 0, 0, 0}, stops[0].color, 0.5F)};
    for (std::size_t i = 1; i < stops.size(); ++i) {
        const auto from = static_cast<float>(stops[i - 1].at);
        const auto to = static_cast<float>(stops[i].at);
        shading.ramps.push_back(
            {from, to, to - from > 1e-9F ? 1 / (to - from) : 0, channels(stops[i - 1].color, stops[i].color, 0)});
    }
    shading.spread = gradient.spread;
    shading.hasFocus = map && gradient.hasFocus();
    shading.focus = gradient.focus;
    shading.focusRadius = gradient.focusRadius;
    return shading;
}

void shade(const Surface& surface, const Surface& coverage, const Region& region, const Shading& shading) {
    RASTRUM_DISPATCH(shade)(surface, coverage, region, shading);
}

void layDown(const Surface& surface, const Surface& layer, const Region& region, std::uint8_t opacity) {
    RASTRUM_DISPATCH(layDown)(surface, layer, region, opacity);
}

void keepCovered(const Surface& layer, const Surface& coverage, const Region& region) {
    for (int y = region.top; y < region.bottom; ++y) {
        Rgba* const row = layer.at(0, y);
        Rgba* const covers = coverage.at(0, y);
        for (int x = region.left, end = region.right; x < end; ++x) {
            const Rgba alpha = multiplyAlpha(row[x] >> 24, std::exchange(covers[x], pack(black)) & 255);
            row[x] = (row[x] & 0xFF'FFFF) | alpha << 24;
        }
    }
}

} // namespace rastrum
#endif
