#include "editor/ui/bars/bars.hpp"
#include "editor/ui/widgets/shape_icons.hpp"
#include "editor/ui/widgets/widgets.hpp"

namespace rastrum::editor {

void drawToolPalette(Ui& ui) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(0, 3));
    constexpr int tools = static_cast<int>(ToolKind::Clip) + 1;
    const float share = std::floor((ImGui::GetContentRegionAvail().y - ui.px(12)) / tools) - ui.px(3);
    const ImVec2 size{ui.px(32), std::clamp(share, ui.px(18), ui.px(32))};
    for (int i = 0; i < tools; ++i) {
        const auto tool = static_cast<ToolKind>(i);
        const Action& action = actionFor(tool);
        if (tool == ToolKind::Line || tool == ToolKind::Pencil || tool == ToolKind::Clip) ImGui::Separator();
        ImGui::PushID(i);
        if (ImGui::InvisibleButton("tool", size)) ui.later(action);
        ImGui::PopID();
        const bool chosen = ui.editor.toolKind == tool;
        const ImVec2 low = ImGui::GetItemRectMin();
        if (chosen || ImGui::IsItemHovered())
            ImGui::GetWindowDrawList()->AddRectFilled(low, ImGui::GetItemRectMax(),
                                                      chosen ? ui.theme.accent : ui.theme.hover, ui.px(6));
        drawToolIcon(ui, tool, low + ImVec2{size.x / 2, std::floor(size.y / 2)}, chosen ? ink::paper : ui.theme.text);
        tooltip(ui, action.label, action.shortcut());
    }
    ImGui::PopStyleVar();
}

} // namespace rastrum::editor
