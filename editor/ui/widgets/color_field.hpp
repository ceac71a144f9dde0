#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// A swatch that opens a picker with alpha. A click elsewhere closes that, and is still a click there.
bool colorSwatch(Ui& ui, const char* id, Color& color);

/// "#RRGGBB".
std::string hexText(Color color);

} // namespace rastrum::editor
