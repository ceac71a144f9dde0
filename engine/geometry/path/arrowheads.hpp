#pragma once

#include "engine/geometry/path/contour.hpp"
#include "engine/geometry/path/stroke_ends.hpp"

namespace rastrum {

/// From the tip to the base. The half keeps a level base off the pixels' centres.
constexpr double arrowheadLength(double width) { return 3 * width + 4.5; }

/// A triangle, tip first.
using Arrowhead = std::array<Point, 3>;

struct ArrowedContour {
    /// What is still to be stroked. It ends inside the heads, so that it cannot blunt their tips.
    Contour shaft;
    /// How far along the contour the shaft starts.
    double skipped = 0;
    std::vector<Arrowhead> heads = {};
};

/// A contour that is closed, or has no length, gets no heads.
ArrowedContour withArrowheads(Contour contour, Arrows arrows, double width);

} // namespace rastrum
