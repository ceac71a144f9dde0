#pragma once

#include "engine/render/painter.hpp"

namespace rastrum {

/// The fill and then the stroke of a shape that has an outline, anti-aliased.
void paintSmooth(Painter& painter, const Shape& shape, const Style& style);

// The last stages, cover and blend, for shapes that go by way of their contours.

void blendPolygons(Painter& painter, std::span<const std::vector<Point>> polygons, FillRule rule, Color color);

/// Everything within `radius` of the lines.
void blendNear(Painter& painter, std::span<const std::vector<Point>> lines, double radius, Color color);

void blendUnion(Painter& painter, std::span<const ConvexPiece> pieces, Color color);

} // namespace rastrum
