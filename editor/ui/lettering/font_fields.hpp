#pragma once

#include "editor/ui/widgets/layout.hpp"

namespace rastrum::editor {

/// A button that opens the list of fonts. Says whether one was chosen.
bool fontField(Ui& ui, std::string& font, float width);
bool fontSizeField(Ui& ui, double& size);
bool alignField(Ui& ui, Align& align, float width = 0);

/// The Text tool's part of the options bar.
void addTextControls(Ui& ui, Flow& flow);

} // namespace rastrum::editor
