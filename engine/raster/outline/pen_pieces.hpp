#pragma once

#include "engine/geometry/path/edges.hpp"
#include "engine/geometry/path/stroke_ends.hpp"
#include "engine/raster/stroke/wide_stroke.hpp"

namespace rastrum {

struct PenShape {
    double radius = 0.5;
    Cap cap = Cap::Round;
    Join join = Join::Round;
    double miterLimit = rastrum::miterLimit;

    /// Whether its stroke along the run is simply all that lies within the radius.
    bool isRoundOn(bool closedRun) const { return join == Join::Round && (cap == Cap::Round || closedRun); }
};

/// Adds convex pieces whose union is the stroke along the run. Edges that do not touch `near` are left out.
void addPenPieces(const EdgeRun& run, const PenShape& pen, const Box& near, std::vector<ConvexPiece>& pieces);

/// What the map makes of a pen's pieces, which are capsules and quadrilaterals.
std::vector<ConvexPiece> mapped(std::span<const ConvexPiece> pieces, const Affine& map);

} // namespace rastrum
