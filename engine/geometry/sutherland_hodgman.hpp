#pragma once

#include "engine/geometry/clip_window.hpp"

#include <vector>

namespace rastrum {

/// The vertex list after one window edge.
struct SutherlandHodgmanStep {
    WindowEdge edge = WindowEdge::XMin;
    std::span<const Point> vertices;
};

/// What is left of the polygon; empty when nothing is.
template <class Observer = Unobserved>
std::vector<Point> sutherlandHodgman(std::vector<Point> polygon, const Box& window, Observer&& observe = {}) {
    for (const WindowEdge edge : windowEdges) {
        std::vector<Point> kept;
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Segment side{polygon[i], polygon[(i + 1) % polygon.size()]};
            const double fromDepth = depthInside(side.from, edge, window);
            const double toDepth = depthInside(side.to, edge, window);
            if (fromDepth >= 0) kept.push_back(side.from);
            if ((fromDepth < 0 && toDepth > 0) || (fromDepth > 0 && toDepth < 0))
                kept.push_back(crossing(side, edge, window));
        }
        polygon = std::move(kept);
        observe(SutherlandHodgmanStep{edge, polygon});
    }
    return polygon;
}

} // namespace rastrum
