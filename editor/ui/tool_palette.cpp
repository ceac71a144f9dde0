#include "editor/ui/bars.hpp"
#include "editor/ui/shape_icons.hpp"
#include "editor/ui/widgets.hpp"

namespace rastrum::editor {

void drawToolPalette(Ui& ui) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(0, 3));
    for (int i = 0; i <= static_cast<int>(ToolKind::Clip); ++i) {
        const auto tool = static_cast<ToolKind>(i);
        const Action& action = actionFor(tool);
        if (tool == ToolKind::Line || tool == ToolKind::Pencil || tool == ToolKind::Clip) ImGui::Separator();
        ImGui::PushID(i);
        if (ImGui::InvisibleButton("tool", ui.px(32, 32))) ui.later(action);
        ImGui::PopID();
        const bool chosen = ui.editor.toolKind == tool;
        const ImVec2 low = ImGui::GetItemRectMin();
        if (chosen || ImGui::IsItemHovered())
            ImGui::GetWindowDrawList()->AddRectFilled(low, ImGui::GetItemRectMax(),
                                                      chosen ? ui.theme.accent : ui.theme.hover, ui.px(6));
        drawToolIcon(ui, tool, low + ui.px(16, 16), chosen ? ink::paper : ui.theme.text);
        tooltip(ui, action.label, action.shortcut());
    }
    ImGui::PopStyleVar();
}

} // namespace rastrum::editor
