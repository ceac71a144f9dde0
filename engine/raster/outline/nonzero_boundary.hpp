#pragma once

#include "engine/geometry/pixel.hpp"

#include <vector>

namespace rastrum {

/// An edge, from its upper end, between two heights.
struct EdgeStretch {
    Segment edge;
    double top = 0;
    double bottom = 0;
};

/// The stretches of the polygons' edges that have a winding number of 0 on one side, on the slices that anti-aliasing
/// samples in the region's rows. Filling between them by the even-odd rule is filling the polygons by the nonzero rule.
std::vector<EdgeStretch> nonzeroBoundary(std::span<const std::vector<Point>> polygons, const Region& region);

} // namespace rastrum
