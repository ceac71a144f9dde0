#pragma once

#include "engine/raster/smooth/coverage.hpp"

// Coordinates here are moved by half a pixel, so that pixel n reaches from n to n + 1.

namespace rastrum {

struct AreaEdge {
    Point top;
    Point bottom;
    double xPerY = 0;

    double xAt(double y) const { return top.x + (y - top.y) * xPerY; }
    /// A steep edge crosses at most two pixels of a row.
    bool steep() const { return std::abs(xPerY) <= 1; }
};

/// The stretch of an edge between two heights. `sign` is 1 where the inside lies to its right, else -1.
struct Boundary {
    AreaEdge edge;
    double from = 0;
    double to = 0;
    int sign = 1;

    /// The coverage that it adds for each pixel that it goes down, and for each that it goes sideways.
    double heightPerY() const { return sign * fullCoverage; }
    double heightPerX() const { return std::abs(edge.xPerY) > 1e-9 ? heightPerY() / std::abs(edge.xPerY) : 0; }
};

/// Takes some rows of a region, and the boundaries that cross them.
using BoundarySink = std::function<void(const Region&, std::span<const Boundary>)>;

/// What bounds the polygon's inside by the even-odd rule. A scribble has far more crossings than edges, so the region
/// is handed over in bands that have at most `mostAtOnce` boundaries, or else one row.
void polygonBoundaries(std::span<const Point> vertices, const Region& region, const BoundarySink& sink,
                       std::size_t mostAtOnce = 1'000'000);

/// What bounds everything within `radius` of a segment.
std::vector<Boundary> capsuleBoundaries(const Segment& segment, double radius);

} // namespace rastrum
