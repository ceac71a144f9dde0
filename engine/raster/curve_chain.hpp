#pragma once

#include "engine/geometry/flatten.hpp"
#include "engine/geometry/pixel.hpp"

namespace rastrum {

/// Takes the pixels in order along the curve, many at a time. Some may lie outside the region asked for.
using ChainSink = std::function<void(std::span<const Pixel>)>;

/// The curve as a thin 8-connected chain, as far as it crosses `region`.
void curveChain(const Curve& curve, const Region& region, const ChainSink& sink);
void curveChain(const Ellipse& ellipse, const Region& region, const ChainSink& sink);

} // namespace rastrum
