#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// About 16 pixels across. The shapes are drawn, as the icon font has none of them.
void drawToolIcon(const Ui& ui, ToolKind tool, ImVec2 centre, ImU32 color);
void drawShapeIcon(const Ui& ui, const Shape& shape, ImVec2 centre, ImU32 color);

} // namespace rastrum::editor
