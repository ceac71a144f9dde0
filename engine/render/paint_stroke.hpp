#pragma once

#include "engine/render/painter.hpp"

namespace rastrum {

struct StraightPath {
    std::span<const Point> points;
    bool closed = false;
    LineAlgorithm algorithm = LineAlgorithm::Bresenham;
};

void strokeLine(Painter& painter, const Line& line, const Style& style);
void strokePath(Painter& painter, const StraightPath& path, const Style& style);
void strokeEllipse(Painter& painter, const Ellipse& ellipse, const Style& style);
void strokeCurve(Painter& painter, const Curve& curve, const Style& style);

} // namespace rastrum
