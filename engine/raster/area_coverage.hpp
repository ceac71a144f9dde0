#pragma once

#include "engine/raster/coverage.hpp"

namespace rastrum {

/// The share of each pixel that lies inside the polygon by the even-odd rule, from the exact areas beside its edges.
void polygonCoverage(std::span<const Point> vertices, const Region& region, CoverageRows& rows,
                     const CoverageSink& sink);

/// The same for everything within `radius` of a segment, in each of the regions.
void capsuleCoverage(const Segment& segment, double radius, std::span<const Region> regions, CoverageRows& rows,
                     const CoverageSink& sink);

} // namespace rastrum
