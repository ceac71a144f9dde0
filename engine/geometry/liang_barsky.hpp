#pragma once

#include "engine/geometry/clip_window.hpp"

#include <optional>

namespace rastrum {

/// One window edge: the line is inside it where `u * p <= q`. `u1` and `u2` are the bounds after this edge.
struct LiangBarskyStep {
    WindowEdge edge = WindowEdge::XMin;
    double p = 0;
    double q = 0;
    double u1 = 0;
    double u2 = 1;
    bool rejected = false;
};

template <class Observer = Unobserved>
std::optional<Segment> liangBarsky(const Segment& line, const Box& window, Observer&& observe = {}) {
    const Point delta = line.to - line.from;
    const std::array p{-delta.x, delta.x, -delta.y, delta.y};
    double u1 = 0;
    double u2 = 1;
    Segment kept = line;
    for (const WindowEdge edge : windowEdges) {
        const double pk = p[static_cast<std::size_t>(edge)];
        const double qk = depthInside(line.from, edge, window);
        if (pk < 0 && qk / pk > u1) {
            u1 = qk / pk;
            kept.from = crossing(line, edge, window);
        } else if (pk > 0 && qk / pk < u2) {
            u2 = qk / pk;
            kept.to = crossing(line, edge, window);
        }
        const bool whollyBeyond = qk < 0 && depthInside(line.to, edge, window) < 0;
        const bool touchesCorner = window.contains(kept.from) && window.contains(kept.to);
        const bool rejected = whollyBeyond || (u1 > u2 && !touchesCorner);
        observe(LiangBarskyStep{edge, pk, qk, u1, u2, rejected});
        if (rejected) return std::nullopt;
    }
    return Segment{window.clamp(kept.from), window.clamp(kept.to)};
}

} // namespace rastrum
