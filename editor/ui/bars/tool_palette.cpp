#include "editor/ui/bars/bars.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/shape_icons.hpp"

namespace rastrum::editor {

void drawToolPalette(Ui& ui) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(0, 3));
    const auto tools = static_cast<float>(toolTable().size());
    const float share = std::floor((ImGui::GetContentRegionAvail().y - ui.px(12)) / tools) - ui.px(3);
    const ImVec2 size{ui.px(32), std::clamp(share, ui.px(18), ui.px(32))};
    for (const ToolEntry& tool : toolTable()) {
        const Action& action = actionNamed(tool.name);
        if (tool.startsGroup) ImGui::Separator();
        ImGui::PushID(&tool);
        if (ImGui::InvisibleButton("tool", size)) ui.later(action);
        ImGui::PopID();
        const bool chosen = action.isOn(ui.editor);
        const ImVec2 low = ImGui::GetItemRectMin();
        if (chosen || ImGui::IsItemHovered())
            ImGui::GetWindowDrawList()->AddRectFilled(low, ImGui::GetItemRectMax(),
                                                      chosen ? ui.theme.accent : ui.theme.hover, ui.px(6));
        drawToolIcon(ui, tool.icon, low + ImVec2{size.x / 2, std::floor(size.y / 2)},
                     chosen ? ink::paper : ui.theme.text);
        tooltip(ui, action.label, action.shortcut());
    }
    ImGui::PopStyleVar();
}

} // namespace rastrum::editor
