#pragma once

#include "editor/ui/widgets/ui.hpp"

// The strips round the canvas. They keep no state, and each fills the current ImGui window.

namespace rastrum::editor {

void drawMenuBar(Ui& ui);
/// Gives the height that it needs, which grows in a narrow window.
float drawOptionsBar(Ui& ui);
void drawToolPalette(Ui& ui);
void drawDocumentTabs(Ui& ui);
void drawBottomTabs(Ui& ui);
void drawStatusBar(Ui& ui);

} // namespace rastrum::editor
