#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// A row with a button for each way to align and to distribute the selection.
void drawAlignButtons(Ui& ui);

} // namespace rastrum::editor
