#pragma once

#include "engine/geometry/flatten.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

/// "line", "circle", "B-spline"…
std::string_view kindName(const Shape& shape);

/// The algorithm that draws its thin outline, as a script spells it; empty if there is none.
std::string_view algorithmName(const Shape& shape);
std::string_view algorithmName(LineAlgorithm algorithm);
std::string_view algorithmName(CurveKind kind);

/// The line algorithm of a shape with straight edges; null for others.
LineAlgorithm* lineAlgorithmOf(Shape& shape);
const LineAlgorithm* lineAlgorithmOf(const Shape& shape);

/// The list of points of a polyline, polygon or curve; null for others.
std::vector<Point>* pointsOf(Shape& shape);
const std::vector<Point>* pointsOf(const Shape& shape);

bool canBeFilled(const Shape& shape);
bool hasOutline(const Shape& shape);

/// A box that holds the shape, quick to find. For a curve it is that of the control points.
Box controlBox(const Shape& shape);

/// The smallest box round the shape, to within a small fraction of a pixel.
Box tightBox(const Shape& shape);

std::array<Point, 4> cornersOf(const Rectangle& rectangle);

/// The outer corners of the picture's corner pixels, on the canvas.
std::array<Point, 4> cornersOf(const Picture& picture);

/// The true shape as straight segments.
struct Outline {
    std::vector<Point> points;
    bool closed = false;
};

Outline outlineOf(const Shape& shape, const Flattening& how);

/// The pixels that a primitive may paint, within the largest canvas.
Region reachOf(const Primitive& primitive);

} // namespace rastrum
