#pragma once

#include "engine/geometry/clip_window.hpp"

#include <bit>
#include <optional>

namespace rastrum {

/// One bit for each window edge that the point is beyond, in the order of `windowEdges`.
inline unsigned outcode(Point p, const Box& window) {
    unsigned code = 0;
    for (const WindowEdge edge : windowEdges) {
        if (depthInside(p, edge, window) < 0) code |= 1U << static_cast<unsigned>(edge);
    }
    return code;
}

/// One round: the segment and its outcodes, and the edge that it is cut at unless the codes decide.
struct CohenSutherlandStep {
    Segment segment;
    unsigned fromCode = 0;
    unsigned toCode = 0;
    std::optional<WindowEdge> cutAt;
};

template <class Observer = Unobserved>
std::optional<Segment> cohenSutherland(const Segment& line, const Box& window, Observer&& observe = {}) {
    for (Segment kept = line;;) {
        const unsigned fromCode = outcode(kept.from, window);
        const unsigned toCode = outcode(kept.to, window);
        const bool bothInside = (fromCode | toCode) == 0;
        const bool beyondOneEdge = (fromCode & toCode) != 0;
        if (bothInside || beyondOneEdge) {
            observe(CohenSutherlandStep{kept, fromCode, toCode, std::nullopt});
            return bothInside ? std::optional(kept) : std::nullopt;
        }
        const auto edge = static_cast<WindowEdge>(std::countr_zero(fromCode != 0 ? fromCode : toCode));
        observe(CohenSutherlandStep{kept, fromCode, toCode, edge});
        // The clamp stops rounding from moving an end back over an edge that it has passed, so the loop always ends.
        (fromCode != 0 ? kept.from : kept.to) = boxOf(kept.from, kept.to).clamp(crossing(line, edge, window));
    }
}

} // namespace rastrum
