#pragma once

#include "engine/render/kernels/surface.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

/// Sets the bits of the pixels whose four channels are all within `tolerance` of `wanted`'s, and clears the others.
void markRowWithin(const Rgba* row, int count, Rgba wanted, int tolerance, BitWord* bits);

/// `paintFlood` for an area of many colours, each of which shows through a translucent one.
void paintTolerantFlood(const Surface& surface, const Canvas& canvas, const FloodFill& flood, Color color,
                        std::vector<Span>* taken);

} // namespace rastrum
