#include "editor/ui/bars/bars.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/shape_icons.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

using Sharers = std::span<const ToolEntry* const>;

bool wasHeldLong() {
    constexpr float longPressSeconds = 0.35F;
    return ImGui::IsItemActive() && ImGui::GetIO().MouseDownDuration[ImGuiMouseButton_Left] >= longPressSeconds;
}

void drawCornerMark(const Ui& ui, ImVec2 corner, ImU32 color) {
    ImGui::GetWindowDrawList()->AddTriangleFilled(corner, corner - ui.px(5, 0), corner - ui.px(0, 5), color);
}

void drawSharers(Ui& ui, Sharers sharers, ImVec2 corner) {
    if (!ImGui::IsPopupOpen("sharers")) return;
    ImGui::SetNextWindowPos(corner);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(14, 10));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(12, 10));
    if (ImGui::BeginPopup("sharers", ImGuiWindowFlags_NoMove)) {
        for (const ToolEntry* tool : sharers) {
            const ImVec2 iconCentre = ImGui::GetCursorScreenPos() + ImVec2{ui.px(8), ImGui::GetFontSize() / 2};
            actionMenuItem(ui, actionNamed(tool->name));
            drawToolIcon(ui, tool->icon, iconCentre, ui.theme.text);
        }
        if (ui.input.pressed("Escape")) ImGui::CloseCurrentPopup();
        ImGui::EndPopup();
    }
    ImGui::PopStyleVar(2);
}

void drawToolButton(Ui& ui, const ToolEntry& tool, ImVec2 size) {
    const std::vector<const ToolEntry*> sharers = toolsSharingWith(tool);
    const bool shared = sharers.size() > 1;
    const bool chosen = &ui.editor.toolbox.chosen() == &tool;
    if (std::ranges::any_of(sharers, &ToolEntry::startsGroup)) ImGui::Separator();
    ImGui::PushID(sharers.front());
    const bool clicked = ImGui::InvisibleButton("tool", size);
    if (shared && ((clicked && chosen) || ImGui::IsItemClicked(ImGuiMouseButton_Right) || wasHeldLong()))
        ImGui::OpenPopup("sharers");
    else if (clicked) ui.later(actionNamed(tool.name));

    const ImVec2 low = ImGui::GetItemRectMin();
    if (chosen || ImGui::IsItemHovered())
        ImGui::GetWindowDrawList()->AddRectFilled(low, low + size, chosen ? ui.theme.accent : ui.theme.hover, ui.px(6));
    drawToolIcon(ui, tool.icon, low + ImVec2{size.x / 2, std::floor(size.y / 2)}, chosen ? ink::paper : ui.theme.text);
    if (shared) drawCornerMark(ui, low + size - ui.px(2, 2), chosen ? ink::paper : ui.theme.muted);
    tooltip(ui, tr(tool.name),
            shared ? fmt::format("{}     {}", tool.shortcut, tr("Right-click for related tools."))
                   : std::string(tool.shortcut));
    drawSharers(ui, sharers, low + ImVec2{size.x + ui.px(8), 0});
    ImGui::PopID();
}

} // namespace

void drawToolPalette(Ui& ui) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(0, 3));
    const Sharers buttons = ui.editor.toolbox.buttons();
    const float share =
        std::floor((ImGui::GetContentRegionAvail().y - ui.px(12)) / static_cast<float>(buttons.size())) - ui.px(3);
    for (const ToolEntry* tool : buttons)
        drawToolButton(ui, *tool, {ui.px(32), std::clamp(share, ui.px(18), ui.px(32))});
    ImGui::PopStyleVar();
}

} // namespace rastrum::editor
