#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// A rectangle of the window, from which the panels are cut.
struct Area {
    ImVec2 low;
    ImVec2 high;

    ImVec2 size() const { return high - low; }
    /// Each leaves a line of one pixel between the part and the rest.
    Area cutTop(float height) { return {{low.x, std::exchange(low.y, low.y + height + 1)}, {high.x, low.y - 1}}; }
    Area cutLeft(float width) { return {{std::exchange(low.x, low.x + width + 1), low.y}, {low.x - 1, high.y}}; }
    Area cutBottom(float height) {
        return {{low.x, high.y - height}, {high.x, std::exchange(high.y, high.y - height - 1)}};
    }
    Area cutRight(float width) {
        return {{high.x - width, low.y}, {std::exchange(high.x, high.x - width - 1), high.y}};
    }
};

constexpr ImGuiWindowFlags unscrolled = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;

void panel(const char* name, const Area& area, ImVec2 padding, ImGuiWindowFlags flags,
           const std::function<void()>& contents);

/// A line that can be dragged. `size`, which is at 100% scale, grows as the pointer moves along `growth`.
void splitter(Ui& ui, const char* name, ImVec2 from, ImVec2 to, ImVec2 growth, float& size, float shownSize);

} // namespace rastrum::editor
