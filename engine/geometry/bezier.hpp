#pragma once

#include "engine/geometry/point.hpp"

namespace rastrum {

/// De Casteljau's algorithm: replace the points by those a share `t` along each leg, until one is left.
/// `visit` sees every level, the control points first. `points` is a std::array or a std::vector.
template <class Points, class Visit> Point deCasteljau(Points points, double t, Visit&& visit) {
    for (std::size_t count = points.size(); count > 0; --count) {
        visit(std::span<const Point>(points.data(), count));
        for (std::size_t i = 0; i + 1 < count; ++i) points[i] = lerp(points[i], points[i + 1], t);
    }
    return points[0];
}

template <class Points> Point bezierPoint(const Points& control, double t) {
    return deCasteljau(control, t, [](std::span<const Point>) {});
}

/// The two halves of a Bézier curve: their control points are the first and last points of each level.
template <class Points> std::array<Points, 2> splitBezier(const Points& control) {
    std::array<Points, 2> halves{control, control};
    deCasteljau(control, 0.5, [&](std::span<const Point> level) {
        halves[0][control.size() - level.size()] = level.front();
        halves[1][level.size() - 1] = level.back();
    });
    return halves;
}

} // namespace rastrum
