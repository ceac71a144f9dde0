#pragma once

#include "engine/geometry/pixel.hpp"

#include <cstdlib>

namespace rastrum {

enum class LineAlgorithm : std::uint8_t { Dda, Bresenham };

/// A line as both algorithms see it: from the end that is lower on the longer axis, one step a pixel.
struct LineWalk {
    Pixel start;
    /// Whether y is the longer axis.
    bool steep = false;
    /// The lengths along the longer and the shorter axis.
    std::int64_t major = 0;
    std::int64_t minor = 0;
    /// Which way the shorter axis runs: 1 or -1.
    int side = 1;
    /// Whether a tie moves sideways. It is the only thing that the two algorithms disagree on.
    bool movesOnTie = false;

    Pixel pixel(std::int64_t step, std::int64_t sideways) const {
        const auto along = static_cast<int>(step);
        const auto across = static_cast<int>(sideways) * side;
        return steep ? Pixel{start.x + across, start.y + along} : Pixel{start.x + along, start.y + across};
    }

    /// After `step` steps the walk has moved sideways `numerator(step) / (2 * major)` times, rounded down.
    std::int64_t numerator(std::int64_t step) const { return 2 * minor * step + major - (movesOnTie ? 0 : 1); }
    std::int64_t sidewaysAt(std::int64_t step) const { return step == 0 ? 0 : numerator(step) / (2 * major); }
};

inline LineWalk lineWalk(Pixel a, Pixel b, LineAlgorithm algorithm) {
    const bool steep = std::abs(b.y - a.y) > std::abs(b.x - a.x);
    const int along = steep ? b.y - a.y : b.x - a.x;
    const int across = steep ? b.x - a.x : b.y - a.y;
    const int side = (across < 0) != (along < 0) ? -1 : 1;
    return {along < 0 ? b : a, steep, std::abs(along),
            std::abs(across),  side,  algorithm == LineAlgorithm::Dda && side > 0};
}

/// Steps `first` to `last`, both included; none when `first > last`.
struct StepRange {
    std::int64_t first = 0;
    std::int64_t last = -1;
};

/// The steps whose pixels lie in the region. Jumping to a step, unlike cutting the line short, moves no pixel.
inline StepRange visibleSteps(const LineWalk& walk, const Region& region) {
    const Region r = walk.steep ? Region{region.top, region.left, region.bottom, region.right} : region;
    const Pixel start = walk.steep ? Pixel{walk.start.y, walk.start.x} : walk.start;
    StepRange steps{std::max(0, r.left - start.x), std::min<std::int64_t>(walk.major, r.right - 1 - start.x)};

    const std::int64_t fewestMoves = walk.side > 0 ? r.top - start.y : start.y - (r.bottom - 1);
    const std::int64_t mostMoves = fewestMoves + r.height() - 1;
    if (fewestMoves > walk.minor || mostMoves < 0) return {};
    const auto firstStepWith = [&](std::int64_t moves) {
        return ceilDivide(2 * walk.major * moves - walk.numerator(0), 2 * walk.minor);
    };
    if (fewestMoves > 0) steps.first = std::max(steps.first, firstStepWith(fewestMoves));
    if (mostMoves < walk.minor) steps.last = std::min(steps.last, firstStepWith(mostMoves + 1) - 1);
    return steps;
}

} // namespace rastrum
