#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// The selection's fill rule, and under a fold its dashes, caps, arrowheads and miter limit, as far as they matter.
void drawStyleDetails(Ui& ui);

} // namespace rastrum::editor
