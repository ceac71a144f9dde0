#pragma once

#include "engine/scene/primitive.hpp"

#include <functional>

// What the tests know of paths, worked out apart from the engine.

namespace rastrum::test {

using Lines = std::vector<std::vector<Point>>;

/// Each contour as many short lines, by Bernstein's polynomials and by the SVG standard's formulas for arcs.
Lines sampled(std::span<const Contour> contours, int stepsInCurve = 200);

int windingAt(const Lines& polygons, Point p);
double distanceToLines(const Lines& lines, Point p);

/// The mean error, out of 255, over the pixels that either side takes for partly covered.
double coverageError(const Image& image, const std::function<bool(Point)>& inside);

} // namespace rastrum::test
