#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

using StyleChange = std::function<void(Style&)>;

/// A picture of the style's dashes, which drops down to the patterns and to fields for any lengths. Gives what the user
/// has asked for, if anything, as a change that suits a stroke of any width.
StyleChange dashPicker(Ui& ui, const Style& style, bool mixed, float width);

/// Says whether the user has chosen.
bool arrowPicker(Ui& ui, Arrows& arrows, bool mixed, float width);

} // namespace rastrum::editor
