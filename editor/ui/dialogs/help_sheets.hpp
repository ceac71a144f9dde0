#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

void drawShortcutSheet(Ui& ui);
void drawAbout(Ui& ui);

} // namespace rastrum::editor
