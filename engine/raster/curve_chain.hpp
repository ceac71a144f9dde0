#pragma once

#include "engine/geometry/flatten.hpp"
#include "engine/geometry/pixel.hpp"

namespace rastrum {

/// Pixels one step apart along x, or along y if it is steep. It has no initializers, as arrays of it are scratch space.
struct PixelRun {
    static constexpr int fractionBits = 32;

    bool steep;
    /// The first coordinate along the run's axis, and 1 or -1 for which way it goes.
    int first;
    int sign;
    int count;
    /// The other coordinate and its change for each step, in fixed point.
    std::int64_t across;
    std::int64_t slope;

    Pixel pixel(int i) const {
        const int along = first + sign * i;
        const auto side = static_cast<int>((across + slope * i) >> fractionBits);
        return steep ? Pixel{side, along} : Pixel{along, side};
    }
};

/// Takes the runs in order along the curve, many at a time. Some of their pixels may lie outside the region asked for.
using ChainSink = std::function<void(std::span<const PixelRun>)>;

/// The curve as a thin 8-connected chain, as far as it crosses `region`.
void curveChain(const Curve& curve, const Region& region, const ChainSink& sink);
void curveChain(const Ellipse& ellipse, const Region& region, const ChainSink& sink);

/// Plots the chain's pixels in the region, in order.
template <class Smooth, class Plot> void plotChain(const Smooth& smooth, const Region& region, Plot&& plot) {
    curveChain(smooth, region, [&](std::span<const PixelRun> runs) {
        for (const PixelRun& run : runs) {
            for (int i = 0; i < run.count; ++i) {
                if (region.contains(run.pixel(i))) plot(run.pixel(i));
            }
        }
    });
}

} // namespace rastrum
