#pragma once

#include "engine/geometry/pixel.hpp"

#include <vector>

// Coordinates here are moved by half a pixel, so that pixel n reaches from n to n + 1.

namespace rastrum {

/// A wholly covered pixel. Areas are summed in integers, so that neither order nor cropping can change them.
constexpr int coverageBits = 16;
constexpr std::int32_t fullCoverage = 1 << coverageBits;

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

/// Finding the crossings takes time for each pair of edges. With more corners than this, samples are faster.
constexpr std::size_t mostCornersForAreas = 16;

/// What bounds the polygon's inside by the even-odd rule, in the region's rows.
std::vector<Boundary> polygonBoundaries(std::span<const Point> vertices, const Region& region);

} // namespace rastrum
