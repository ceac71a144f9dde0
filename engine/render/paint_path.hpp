#pragma once

#include "engine/render/painter.hpp"

// Any shape in any style, by way of its contours: dash, stroke, cover, blend.

namespace rastrum {

void fillAsPath(Painter& painter, const Shape& shape, const Style& style);
void strokeAsPath(Painter& painter, const Shape& shape, const Style& style);

inline void paintAsPath(Painter& painter, const Shape& shape, const Style& style) {
    fillAsPath(painter, shape, style);
    strokeAsPath(painter, shape, style);
}

/// Whether the style shows something on this shape that only `strokeAsPath` draws.
bool needsPathStroke(const Shape& shape, const Style& style);

} // namespace rastrum
