#pragma once

#include "engine/render/painter.hpp"

namespace rastrum {

/// `paint` for a style that has a gradient. The fill or the stroke is first painted white on black, by the shape's
/// usual algorithm, so it covers just the pixels that it would in one colour.
void paintWithGradients(Painter& painter, const Primitive& primitive);

/// A flood fill whose area is known.
void paintFloodArea(Painter& painter, std::span<const Span> area, const Style& style);

/// Paints the inside of the shape white on black, within `region`.
Surface coverageOf(Painter& painter, const Primitive& mask, const Region& region);

} // namespace rastrum
