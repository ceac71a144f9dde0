#pragma once

#include "engine/raster/outline/nonzero_boundary.hpp"
#include "engine/raster/stroke/wide_stroke.hpp"
#include "engine/render/painter.hpp"

// Anti-aliasing for any shape. Its contours, or their stroke, become sides, the sides cover samples, and the coverage
// is blended, band by band.

namespace rastrum {

/// Starts a shape with this contour. It lives in the painter until the next call.
Descents& contoursOf(Painter& painter, std::span<const Point> points, bool closed);

/// What is inside the contours, by the even-odd rule. They must be closed, and are used up.
void blendInside(Painter& painter, Descents& contours, Color color);

/// What lies between the stretches, by the even-odd rule.
void blendBetween(Painter& painter, std::span<const EdgeStretch> boundary, Color color);

/// Everything within `radius` of the contours, which are used up.
void blendRoundStroke(Painter& painter, Descents& contours, double radius, Color color);

void blendUnion(Painter& painter, std::span<const ConvexPiece> pieces, Color color);

} // namespace rastrum
