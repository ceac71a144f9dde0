#pragma once

#include "engine/scene/primitive.hpp"

namespace rastrum::editor {

/// The points of a shape that can be dragged: ends, vertices, control points, or the ends of an ellipse's axes.
std::vector<Point> handlesOf(const Shape& shape);
void moveHandle(Shape& shape, std::size_t index, Point to);

bool canInsertPoint(const Shape& shape);
/// Adds a point to the nearest side, if it can. A line becomes a polyline, and a rectangle a polygon.
void insertPoint(Shape& shape, Point at);

bool canRemovePoint(const Shape& shape, std::size_t index);
void removePoint(Shape& shape, std::size_t index);

} // namespace rastrum::editor
