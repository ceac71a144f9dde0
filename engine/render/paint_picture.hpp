#pragma once

#include "engine/render/painter.hpp"

namespace rastrum {

/// Each canvas pixel takes the picture's pixel nearest to its centre.
void paintPicture(const Painter& painter, const Picture& picture);

} // namespace rastrum
