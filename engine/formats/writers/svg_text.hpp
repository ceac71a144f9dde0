#pragma once

#include "engine/formats/writers/svg_element.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

/// The glyphs as paths, which look right without the font, under unseen text that can be searched, selected and read
/// aloud.
SvgElement textElement(const TextShape& text, bool antialias);

} // namespace rastrum
