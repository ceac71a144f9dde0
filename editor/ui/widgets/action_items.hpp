#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// An icon, or with `label` a plain button, that is disabled with its reason when the action cannot apply.
void actionButton(Ui& ui, std::string_view actionLabel, const char* label = nullptr);
void actionMenuItem(Ui& ui, const Action& action);

/// The items of a menu of the action table, in the current popup.
void drawMenuItems(Ui& ui, std::string_view menu);
/// The selection's menu, if the popup named "context" has been opened in the current window.
void drawContextMenu(Ui& ui);

} // namespace rastrum::editor
