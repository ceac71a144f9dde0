#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// The font, size and alignment of the selected texts, and the words if there is only one.
void drawTextFields(Ui& ui);

} // namespace rastrum::editor
