#pragma once

#include "engine/geometry/flatten.hpp"
#include "engine/raster/kernels/pixel_run.hpp"

namespace rastrum {

/// Takes the runs in order along the curve, many at a time. Some of their pixels may lie outside the region asked for.
using ChainSink = std::function<void(std::span<const PixelRun>)>;

/// The curve as a thin 8-connected chain, as far as it crosses `region`.
void curveChain(const Curve& curve, const Region& region, const ChainSink& sink);
void curveChain(const Ellipse& ellipse, const Region& region, const ChainSink& sink);

/// Flattens a curve of any other kind.
using Flattener = std::function<void(const Flattening&, const VertexSink&)>;
void curveChain(const Flattener& flattener, const Region& region, const ChainSink& sink);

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
