#pragma once

#include "engine/raster/smooth/side.hpp"

namespace rastrum {

/// A stretch of a contour that never turns back up, when it is followed from its top.
struct Descent {
    /// Indices of points. `top` is the greater where the contour itself goes up.
    int top = 0;
    int bottom = 0;

    int step() const { return top < bottom ? 1 : -1; }
};

/// Any number of contours, cut where they turn up or down.
struct Descents {
    std::vector<Point> points;
    std::vector<Descent> all;

    Point at(int index) const { return points[static_cast<std::size_t>(index)]; }
};

/// A single point is an edge of no length.
void addContour(Descents& descents, std::span<const Point> contour, bool closed);

/// Calls `visit(from, to)`, from the top down, for the edges that come within `margin` of the band's rows. Those above
/// are dropped from the descent, so bands must come in order.
template <class Visit>
void forEachEdgeNear(const Descents& descents, Descent& descent, const Region& band, double margin, Visit&& visit) {
    const int step = descent.step();
    while (descent.top + step != descent.bottom && descents.at(descent.top + step).y + margin < band.top - 0.5)
        descent.top += step;
    for (int i = descent.top; i != descent.bottom && descents.at(i).y - margin < band.bottom - 0.5; i += step)
        visit(descents.at(i), descents.at(i + step));
}

/// The descent itself, as far as it crosses the band.
void traceDescent(const Descents& descents, Descent& descent, const Region& band, Side& side);

} // namespace rastrum
