#pragma once

#include "engine/render/painter.hpp"

namespace rastrum {

struct StraightPath {
    std::span<const Point> points;
    bool closed = false;
    LineAlgorithm algorithm = LineAlgorithm::Bresenham;
};

/// One pixel wide, crisp and opaque: the stroke that is simply stored.
inline bool isPlainStroke(const Style& style) {
    return style.width == 1 && !style.antialias && style.color.a == 255 && style.details.isUsual();
}

// Crisp strokes.
void strokeLine(Painter& painter, const Line& line, const Style& style);
void strokePath(Painter& painter, const StraightPath& path, const Style& style);
void strokeEllipse(Painter& painter, const Ellipse& ellipse, const Style& style);
void strokeCurve(Painter& painter, const Curve& curve, const Style& style);

} // namespace rastrum
