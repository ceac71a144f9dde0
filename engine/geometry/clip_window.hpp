#pragma once

#include "engine/geometry/point.hpp"

#include <cstdint>

namespace rastrum {

enum class ClipAlgorithm : std::uint8_t { CohenSutherland, LiangBarsky, SutherlandHodgman, WeilerAtherton };

/// Named by coordinate, because which of the y edges is on top depends on the origin.
enum class WindowEdge : std::uint8_t { XMin, XMax, YMin, YMax };
inline constexpr std::array windowEdges{WindowEdge::XMin, WindowEdge::XMax, WindowEdge::YMin, WindowEdge::YMax};

/// A line that misses a corner by less than this touches it. Decimal fractions cannot say "exactly" any better.
constexpr double clipSlack = 1e-9;

/// How far inside the edge a point lies; negative outside.
inline double depthInside(Point p, WindowEdge edge, const Box& window) {
    switch (edge) {
    case WindowEdge::XMin: return p.x - window.low.x;
    case WindowEdge::XMax: return window.high.x - p.x;
    case WindowEdge::YMin: return p.y - window.low.y;
    case WindowEdge::YMax: break;
    }
    return window.high.y - p.y;
}

/// Where the line through the segment meets the edge's line. All three algorithms cut here, so they agree to the bit.
inline Point crossing(const Segment& line, WindowEdge edge, const Box& window) {
    const Point from = line.from;
    const Point delta = line.to - from;
    Point p;
    if (edge == WindowEdge::XMin || edge == WindowEdge::XMax) {
        p.x = edge == WindowEdge::XMin ? window.low.x : window.high.x;
        p.y = from.y + delta.y * (p.x - from.x) / delta.x;
    } else {
        p.y = edge == WindowEdge::YMin ? window.low.y : window.high.y;
        p.x = from.x + delta.x * (p.y - from.y) / delta.y;
    }
    return window.grown(clipSlack).contains(p) ? window.clamp(p) : p;
}

/// The observer to pass when nobody is watching.
struct Unobserved {
    template <class Step> void operator()(const Step& /*step*/) const {}
};

} // namespace rastrum
