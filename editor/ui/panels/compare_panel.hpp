#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

void drawComparePanel(Ui& ui);

} // namespace rastrum::editor
