#pragma once

#include "engine/raster/smooth/side.hpp"
#include "engine/raster/stroke/convex.hpp"

namespace rastrum {

/// An arc is held in floats, which are too coarse for an ellipse that reaches further than this from its centre.
constexpr double largestTracedOval = 4096;

/// The two sides of a convex piece, as far as they cross the band.
void traceConvex(const Capsule& capsule, const Region& band, Piece& piece);
void traceConvex(const Quad& quad, const Region& band, Piece& piece);
void traceConvex(const Oval& oval, const Region& band, Piece& piece);

} // namespace rastrum
