#pragma once

#include "engine/raster/smooth/descents.hpp"

#include <functional>

namespace rastrum {

using PieceSink = std::function<void(const Piece&)>;

/// Where a path is further than this from a pixel's centre, its shape there has no bearing on that pixel.
constexpr double strokeInfluence(double radius) { return 1.5 * radius + 1; }

/// An edge of a descent, and the corner at its start.
struct Leg {
    Point from;
    Point to;
    Point heading;
    Slant slant;
    /// How far below the corner the left sides of the two edges meet, for each unit of the pen's radius.
    double meeting = 0;
    enum class Corner : std::uint8_t { Slight, Round, Sharp } corner = Corner::Sharp;
};

/// Scratch space. Legs are measured in batches, so that the processor works on several roots and quotients at once.
struct Stroker {
    Piece piece;
    std::array<Leg, 32> legs;
};

/// Pieces whose union, within the band, is everything within `radius` of the descent.
void strokeDescent(Stroker& stroker, const Descents& descents, Descent& descent, double radius, const Region& band,
                   const PieceSink& sink);

} // namespace rastrum
