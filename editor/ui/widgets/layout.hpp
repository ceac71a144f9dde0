#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// Groups of controls in a row, which goes on in the next one where there is no room.
class Flow {
public:
    Flow(Ui& ui, float width) : ui_(ui), right_(ImGui::GetCursorScreenPos().x + width) {}

    void add(const std::function<void()>& group, bool afterDivider = true);

private:
    Ui& ui_;
    float right_;
    int groups_ = 0;
};

/// Moves the cursor so that an item of this width ends at the right edge.
void alignRight(float width);

/// The popup of that name, if it has been opened: beneath the last item, or as near as the window allows. Esc and Enter
/// close it. So does a click elsewhere, which is still a click there.
void popupBelow(Ui& ui, const char* name, const std::function<void()>& contents);

/// Narrows whichever is widest, `step` at a time, until they fit in `room` or none is wider than `least`.
void narrowToFit(std::vector<float>& widths, float room, float least, float step);

/// Calls `drawRow(i)` for the rows of that height which are in view.
void forVisibleRows(std::size_t count, float rowHeight, const std::function<void(std::size_t)>& drawRow);
/// Scrolls a list of such rows until one is in view. `covered` is the height of a scrollbar at the bottom.
void scrollToRow(std::size_t row, float rowHeight, float covered = 0);

/// A scrollbar in the given box, for more than ImGui's floats can count. `position` is where the `shown` part of
/// `total` begins.
void scrollbar(Ui& ui, const char* id, ImVec2 low, ImVec2 high, double& position, double shown, double total);

} // namespace rastrum::editor
