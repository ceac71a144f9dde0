#pragma once

#include "engine/geometry/point.hpp"

#include <cstdint>
#include <vector>

namespace rastrum {

enum class CurveKind : std::uint8_t { Bezier, CubicSpline, QuadraticSpline };

struct Curve {
    std::vector<Point> points;
    CurveKind kind = CurveKind::Bezier;
    bool operator==(const Curve&) const = default;
};

/// A curve with fewer control points than this draws nothing.
constexpr std::size_t pointsNeeded(CurveKind kind) {
    return kind == CurveKind::CubicSpline ? 4 : kind == CurveKind::QuadraticSpline ? 3 : 1;
}

} // namespace rastrum
