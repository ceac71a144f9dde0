#pragma once

#include "engine/render/painter.hpp"

namespace rastrum {

void paintText(Painter& painter, const TextShape& text, const Style& style);

} // namespace rastrum
