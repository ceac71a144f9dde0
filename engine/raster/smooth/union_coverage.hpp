#pragma once

#include "engine/raster/smooth/coverage.hpp"
#include "engine/raster/stroke/wide_stroke.hpp"

namespace rastrum {

/// The share of each pixel that lies in at least one piece. Areas cannot simply be added where pieces overlap, so each
/// row is cut into thin slices, in which the pieces are intervals that can be merged.
void unionCoverage(std::span<const ConvexPiece> pieces, const Region& region, CoverageRows& rows,
                   const CoverageSink& sink);

} // namespace rastrum
