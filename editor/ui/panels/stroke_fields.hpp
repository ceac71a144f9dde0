#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

// Each is shown as far as it matters to the selection.

void drawDashesAndArrows(Ui& ui);
/// The caps, the miter limit and the fill rule.
void drawStyleDetails(Ui& ui);

} // namespace rastrum::editor
