#pragma once

#include "engine/raster/outline/nonzero_boundary.hpp"
#include "engine/raster/stroke/wide_stroke.hpp"
#include "engine/render/painter.hpp"

// Anti-aliased painting. A shape becomes sides, the sides cover samples, and the coverage is blended, band by band.

namespace rastrum {

/// The shape as straight segments, true enough within `margin` of the region. They live in the painter until the next
/// call.
Descents& contoursOf(Painter& painter, std::span<const Point> points, bool closed);
Descents& contoursOf(Painter& painter, const Curve& curve, double margin);
Descents& contoursOf(Painter& painter, const Ellipse& ellipse, double margin);

/// What is inside the contours, by the even-odd rule. They must be closed, and are used up.
void blendInside(Painter& painter, Descents& contours, Color color);

/// What lies between the stretches, by the even-odd rule.
void blendBetween(Painter& painter, std::span<const EdgeStretch> boundary, Color color);

/// Everything within `radius` of the contours, which are used up.
void blendRoundStroke(Painter& painter, Descents& contours, double radius, Color color);

void blendUnion(Painter& painter, std::span<const ConvexPiece> pieces, Color color);

/// Everything within `radius` of the segment.
void blendSegment(Painter& painter, const Segment& segment, double radius, Color color);

} // namespace rastrum
