#pragma once

#include "engine/geometry/path/contour.hpp"
#include "engine/geometry/pixel.hpp"

#include <functional>

namespace rastrum {

/// Where an edge crosses a row.
struct WindingCrossing {
    double x = 0;
    /// 1 if the edge goes towards greater y, and -1 if not.
    int turn = 0;
};

struct WindingRow {
    int y = 0;
    /// From left to right.
    std::span<const WindingCrossing> crossings;
    std::span<const Span> spans;
};

/// Scanline fill of any number of polygons, whose vertices need not be whole. Along a row the crossings' turns add up
/// to the winding number, and the rule says which numbers are inside.
void windingFill(std::span<const std::vector<Point>> polygons, FillRule rule, const Region& region,
                 const std::function<void(const WindingRow&)>& sink);

} // namespace rastrum
