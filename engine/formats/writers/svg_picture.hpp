#pragma once

#include "engine/formats/writers/svg_element.hpp"
#include "engine/scene/canvas.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

/// An `image` that holds the file's own bytes where it can, or a group of strips if one would be too long.
SvgElement pictureElement(const Picture& picture, const Canvas& canvas);

} // namespace rastrum
