#include "editor/ui/pickers/align_buttons.hpp"

#include "editor/ui/widgets/labels.hpp"

namespace rastrum::editor {
namespace {

/// Three bars in a square of 16, as left, top, right and bottom.
using Bars = std::array<Region, 3>;

constexpr Bars atStart{{{1, 1, 2, 15}, {3, 3, 15, 7}, {3, 9, 10, 13}}};
constexpr Bars atCentre{{{7, 1, 8, 15}, {1, 3, 14, 7}, {4, 9, 11, 13}}};
constexpr Bars atEnd{{{14, 1, 15, 15}, {1, 3, 13, 7}, {6, 9, 13, 13}}};
constexpr Bars spread{{{1, 1, 2, 15}, {6, 4, 10, 12}, {14, 1, 15, 15}}};

void alignButton(Ui& ui, const char* label, const Bars& bars, bool turned) {
    const Action& action = actionNamed(label);
    const char* const obstacle = action.obstacleIn(ui.editor);
    const float side = ImGui::GetFrameHeight();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    ImGui::BeginDisabled(obstacle != nullptr);
    if (ImGui::InvisibleButton(label, {side, side})) ui.later(action);
    if (ImGui::IsItemHovered())
        list.AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), ui.theme.hover, ui.px(4));
    const auto place = [&](int along, int across) {
        return ImGui::GetItemRectMin() + ui.px(4, 4) +
               ui.px(static_cast<float>(turned ? across : along), static_cast<float>(turned ? along : across));
    };
    for (const Region& bar : bars)
        list.AddRectFilled(place(bar.left, bar.top), place(bar.right, bar.bottom), ImGui::GetColorU32(ui.theme.text));
    ImGui::EndDisabled();
    tooltip(ui, label, obstacle != nullptr ? obstacle : "");
}

} // namespace

void drawAlignButtons(Ui& ui) {
    const auto add = [&](const char* label, const Bars& bars, bool turned, float gapBefore) {
        ImGui::SameLine(0, ui.px(gapBefore));
        alignButton(ui, label, bars, turned);
    };
    alignButton(ui, "Align Left", atStart, false);
    add("Align Centres", atCentre, false, 2);
    add("Align Right", atEnd, false, 2);
    add("Align Top", atStart, true, 10);
    add("Align Middles", atCentre, true, 2);
    add("Align Bottom", atEnd, true, 2);
    add("Distribute Across", spread, false, 10);
    add("Distribute Down", spread, true, 2);
}

} // namespace rastrum::editor
