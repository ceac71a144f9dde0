#pragma once

#include "engine/raster/line_walk.hpp"

namespace rastrum {

struct BresenhamStep {
    Pixel pixel;
    std::int64_t index = 0;
    /// The decision value that chooses the next pixel.
    std::int64_t p = 0;
};

/// Bresenham's algorithm. `p` says which of the two candidates the true line passes nearer to.
template <class Sink> void bresenham(Pixel a, Pixel b, const Region& region, Sink&& sink) {
    const LineWalk walk = lineWalk(a, b, LineAlgorithm::Bresenham);
    const StepRange steps = visibleSteps(walk, region);
    if (steps.first > steps.last) return;

    // At step 0 this is the textbook's p = 2 minor - major.
    std::int64_t sideways = walk.sidewaysAt(steps.first);
    std::int64_t p = 2 * walk.minor * (steps.first + 1) - walk.major * (2 * sideways + 1);
    for (std::int64_t i = steps.first; i <= steps.last; ++i) {
        sink(BresenhamStep{walk.pixel(i, sideways), i, p});
        if (p > 0) {
            ++sideways;
            p -= 2 * walk.major;
        }
        p += 2 * walk.minor;
    }
}

} // namespace rastrum
