#pragma once

#include "engine/raster/outline/pixel_walk.hpp"
#include "engine/scene/primitive.hpp"

// The pixels of any shape without anti-aliasing, for painting and for traces.

namespace rastrum {

/// How closely a crisp fill or a wide stroke follows a curve.
constexpr double crispFlatness = 1.0 / 256;

/// Flattening blurs a tie by up to `crispFlatness`. Moving a curve by more lets the top-left rule decide it.
constexpr Point crispNudge = Point{-1.5, -1.5} * crispFlatness;

/// Walks the outline, 1 px wide.
void walkOutline(const Shape& shape, PixelWalk& walk);

/// The polygons to fill, true within the region. Straight pieces run between rounded ends, as they do in the outline.
std::vector<std::vector<Point>> crispPolygons(const Shape& shape, const Region& region);

} // namespace rastrum
