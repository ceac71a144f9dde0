#pragma once

#include "engine/raster/smooth/area_boundaries.hpp"

namespace rastrum::test {

/// The plain form of the kernel `blendArea`: the alpha of each pixel of the region, row by row.
std::vector<std::vector<int>> areaCoverage(std::span<const Boundary> boundaries, const Region& region);

} // namespace rastrum::test
