#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// Draws a line of script in colour, in the current font, and gives its width.
float drawCode(Ui& ui, ImVec2 at, std::string_view line);

} // namespace rastrum::editor
