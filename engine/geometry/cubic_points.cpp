#include "engine/geometry/cubic_points.hpp"

#include "engine/support/dispatch.hpp"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/geometry/cubic_points.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

void cubicPoints(const std::array<Point, 4>& control, double step, int count, Point* points) {
    namespace hn = hwy::HWY_NAMESPACE;
    const hn::CappedTag<double, cubicPointsAtOnce> tag;
    using Vector = hn::Vec<decltype(tag)>;
    for (int i = 0; i < count; i += static_cast<int>(hn::Lanes(tag))) {
        const Vector t = hn::Mul(hn::Add(hn::Iota(tag, 1), hn::Set(tag, i)), hn::Set(tag, step));
        const auto between = [&](Vector a, Vector b) HWY_ATTR { return hn::Add(a, hn::Mul(hn::Sub(b, a), t)); };
        const auto along = [&](double Point::*axis) HWY_ATTR {
            const auto leg = [&](std::size_t k) HWY_ATTR {
                return between(hn::Set(tag, control[k].*axis), hn::Set(tag, control[k + 1].*axis));
            };
            return between(between(leg(0), leg(1)), between(leg(1), leg(2)));
        };
        hn::StoreInterleaved2(along(&Point::x), along(&Point::y), tag, &points[i].x);
    }
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rastrum {

void cubicPoints(const std::array<Point, 4>& control, double step, int count, Point* points) {
    RASTRUM_DISPATCH(cubicPoints)(control, step, count, points);
}

} // namespace rastrum
#endif
