#pragma once

#include "engine/raster/stroke/convex.hpp"

#include <variant>
#include <vector>

namespace rastrum {

enum class Join : std::uint8_t { Round, Miter, Bevel };

/// A miter longer than this many stroke widths becomes a bevel.
constexpr double miterLimit = 4;

using ConvexPiece = std::variant<Capsule, Quad, Oval>;

struct StrokeGeometry {
    double width = 1;
    Join join = Join::Round;
    bool closed = false;
};

/// Overlapping pieces whose union is the stroke along `path`. Those that cannot touch `visible` are left out.
/// It knows round and miter joins with round ends; `addPenPieces` has the rest.
std::vector<ConvexPiece> strokePieces(std::vector<Point> path, const StrokeGeometry& stroke, const Box& visible);

} // namespace rastrum
