#pragma once

#include "engine/scene/primitive.hpp"

// What the tests know of paths, worked out apart from the engine.

namespace rastrum::test {

using Lines = std::vector<std::vector<Point>>;

/// Each contour as many short lines, by Bernstein's polynomials and by the SVG standard's formulas for arcs.
Lines sampled(std::span<const Contour> contours, int stepsInCurve = 200);

int windingAt(const Lines& polygons, Point p);
double distanceToLines(const Lines& lines, Point p);

} // namespace rastrum::test
