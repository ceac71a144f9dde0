#pragma once

#include "engine/render/painter.hpp"

namespace rastrum {

/// Crisp fills. They paint nothing if the style has no fill.
void fillPolygon(Painter& painter, std::span<const Point> points, const Style& style);
void fillEllipse(Painter& painter, const Ellipse& ellipse, const Style& style);

/// Recolours the area round the seed, and adds its spans to `taken` if that is given.
void paintFlood(const Surface& surface, const Canvas& canvas, const FloodFill& flood, Color color,
                std::vector<Span>* taken);

} // namespace rastrum
