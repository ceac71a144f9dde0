#pragma once

#include "engine/geometry/point.hpp"

namespace rastrum {

/// De Boor's algorithm on one span of a uniform B-spline, whose `Order` control points are `points`.
/// Level k uses the parameter `t[k]`, from 0 to 1 along the span; equal parameters give a point of the curve.
/// `visit` sees every level, the control points first.
template <std::size_t Order, class Visit>
Point deBoor(std::array<Point, Order> points, const std::array<double, Order - 1>& t, Visit&& visit) {
    visit(std::span<const Point>(points));
    for (std::size_t count = Order - 1; count > 0; --count) {
        for (std::size_t i = 0; i < count; ++i) {
            const double share =
                (t[Order - 1 - count] + static_cast<double>(count - 1 - i)) / static_cast<double>(count);
            points[i] = lerp(points[i], points[i + 1], share);
        }
        visit(std::span<const Point>(points.data(), count));
    }
    return points[0];
}

/// Calls `visit` with each span as the Bézier curve that it equals. Bézier point k is de Boor's result with k of the
/// parameters at 1 and the others at 0.
template <std::size_t Order, class Visit> void forEachSplineSpan(std::span<const Point> control, Visit&& visit) {
    for (std::size_t first = 0; first + Order <= control.size(); ++first) {
        std::array<Point, Order> points;
        std::copy_n(&control[first], Order, points.begin());
        std::array<Point, Order> bezier;
        std::array<double, Order - 1> t{};
        for (std::size_t k = 0; k < Order; ++k) {
            if (k > 0) t[k - 1] = 1;
            bezier[k] = deBoor(points, t, [](std::span<const Point>) {});
        }
        visit(bezier);
    }
}

} // namespace rastrum
