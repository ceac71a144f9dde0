#pragma once

#include "engine/raster/line_walk.hpp"

namespace rastrum {

struct DdaStep {
    Pixel pixel;
    std::int64_t index = 0;
    /// The point of the true line that was rounded.
    Point exact;
};

/// The digital differential analyser: add the slope at every step and round. The running value is kept as a whole
/// part and a fraction over `major`, because a floating-point sum drifts and would misjudge ties.
template <class Sink> void dda(Pixel a, Pixel b, const Region& region, Sink&& sink) {
    const LineWalk walk = lineWalk(a, b, LineAlgorithm::Dda);
    const StepRange steps = visibleSteps(walk, region);
    const std::int64_t denominator = std::max<std::int64_t>(walk.major, 1);
    const std::int64_t slope = walk.side * walk.minor;

    std::int64_t whole = floorDivide(slope * steps.first, denominator);
    std::int64_t fraction = slope * steps.first - whole * denominator;
    for (std::int64_t i = steps.first; i <= steps.last; ++i) {
        const std::int64_t rounded = whole + (2 * fraction >= denominator ? 1 : 0);
        const double real =
            static_cast<double>(whole) + static_cast<double>(fraction) / static_cast<double>(denominator);
        const Point exact = centreOf(walk.pixel(i, 0)) + (walk.steep ? Point{real, 0} : Point{0, real});
        sink(DdaStep{walk.pixel(i, rounded * walk.side), i, exact});

        fraction += slope;
        const int carry = fraction >= denominator ? 1 : fraction < 0 ? -1 : 0;
        whole += carry;
        fraction -= carry * denominator;
    }
}

} // namespace rastrum
