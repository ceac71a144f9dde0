#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// About 16 pixels across.
void drawToolIcon(const Ui& ui, const ToolIcon& icon, ImVec2 centre, ImU32 color);
void drawShapeIcon(const Ui& ui, const Shape& shape, ImVec2 centre, ImU32 color);

} // namespace rastrum::editor
