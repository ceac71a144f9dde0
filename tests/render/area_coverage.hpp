#pragma once

#include "engine/raster/smooth/area_boundaries.hpp"
#include "engine/raster/smooth/coverage.hpp"

namespace rastrum::test {

/// The share of each pixel that lies within the boundaries, from the exact areas beside them. This is the plain form
/// of the kernel `blendArea`, which does the drawing.
void areaCoverage(std::span<const Boundary> boundaries, const Region& region, CoverageRows& rows,
                  const CoverageSink& sink);

} // namespace rastrum::test
