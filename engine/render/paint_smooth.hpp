#pragma once

#include "engine/render/painter.hpp"

namespace rastrum {

/// The fill and then the stroke of a shape that has an outline and is not drawn as a path, anti-aliased.
void paintSmooth(Painter& painter, const Shape& shape, const Style& style);

} // namespace rastrum
