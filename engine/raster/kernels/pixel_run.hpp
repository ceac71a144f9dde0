#pragma once

#include "engine/geometry/pixel.hpp"

namespace rastrum {

/// Pixels one step apart along x, or along y if it is steep. It has no initializers, as arrays of it are scratch space.
struct PixelRun {
    static constexpr int fractionBits = 32;
    static constexpr double one = 1LL << fractionBits;
    /// Slightly over a half, so that a curve through ties rounds them all one way whatever its noise.
    static constexpr double roundingOffset = 0.5 + 1.0 / (1 << 16);

    bool steep;
    /// The first coordinate along the run's axis, and 1 or -1 for which way it goes.
    int first;
    int sign;
    int count;
    /// The other coordinate and its change for each step, in fixed point.
    std::int64_t across;
    std::int64_t slope;
    bool operator==(const PixelRun&) const = default;

    int sideAt(int i) const { return static_cast<int>((across + slope * i) >> fractionBits); }

    Pixel pixel(int i) const {
        const int along = first + sign * i;
        const int side = sideAt(i);
        return steep ? Pixel{side, along} : Pixel{along, side};
    }
};

/// Where a segment crosses the whole coordinates of its longer axis, its end excluded.
PixelRun runAlong(Point from, Point to);

/// Writes after `last`, the run that ends at `at`, the `runAlong` of each segment from there through the vertices. It
/// goes on while a segment ends in the box, and its run has pixels, keeps the heading and touches the one before.
/// Gives their number.
std::size_t followOn(Point at, std::span<const Point> vertices, const Box& visible, PixelRun* last);

} // namespace rastrum
