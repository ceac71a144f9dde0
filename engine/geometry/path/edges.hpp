#pragma once

#include "engine/geometry/path/track.hpp"

namespace rastrum {

/// A straight stretch of a flattened contour, with what a pen needs to know of the true curve.
struct PathEdge {
    Point from;
    Point to;
    /// The curve's directions there, at length 1.
    Point fromHeading;
    Point toHeading;
    /// The lengths along the contour there, if it was measured.
    double start = 0;
    double end = 0;
    /// Whether it begins at a node, where there may be a corner.
    bool atNode = false;
};

/// Edges that the pen follows without being lifted.
struct EdgeRun {
    std::vector<PathEdge> edges;
    bool closed = false;
};

enum class Measured : bool { No, Yes };

/// Edges of no length are left out, unless the contour has no other.
EdgeRun edgesOf(const Contour& contour, const Flattening& how, Measured measured);

} // namespace rastrum
