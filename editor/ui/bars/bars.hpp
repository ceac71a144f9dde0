#pragma once

#include "editor/ui/widgets/ui.hpp"

// The parts of the window that keep no state. Each fills the current ImGui window.

namespace rastrum::editor {

void drawMenuBar(Ui& ui);
/// The selection's menu, if the popup named "context" has been opened in the current window.
void drawContextMenu(Ui& ui);
void drawOptionsBar(Ui& ui);
void drawToolPalette(Ui& ui);
void drawDocumentTabs(Ui& ui);
void drawBottomTabs(Ui& ui);
void drawStatusBar(Ui& ui);
void drawComparePanel(Ui& ui);

} // namespace rastrum::editor
