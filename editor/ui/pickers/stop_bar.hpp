#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// A gradient with a marker for each stop. A marker is clicked to choose it and dragged to move it, and a click between
/// them adds one.
void stopBar(Ui& ui, std::vector<GradientStop>& stops, std::size_t& chosen, float width);

} // namespace rastrum::editor
