#pragma once

#include "engine/geometry/point.hpp"

namespace rastrum {

/// Points are made in whole vectors, so there must be room for a multiple of this many.
constexpr std::size_t cubicPointsAtOnce = 8;

/// `bezierPoint` at 1, 2, … `count` times `step`.
void cubicPoints(const std::array<Point, 4>& control, double step, int count, Point* points);

} // namespace rastrum
