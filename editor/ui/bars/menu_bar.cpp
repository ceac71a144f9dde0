#include "editor/ui/bars/bars.hpp"
#include "editor/ui/widgets/action_items.hpp"

namespace rastrum::editor {

void drawMenuBar(Ui& ui) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(14, 8));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(12, 10));
    // ImGui takes a submenu for a child window.
    ImGui::PushStyleVar(ImGuiStyleVar_ChildBorderSize, 1);
    if (ImGui::BeginMenuBar()) {
        for (const char* menu : {"File", "Edit", "Shape", "Tools", "View", "Script", "Help"}) {
            if (!ImGui::BeginMenu(menu)) continue;
            drawMenuItems(ui, menu);
            ImGui::EndMenu();
        }
        ImGui::EndMenuBar();
    }
    ImGui::PopStyleVar(3);
}

} // namespace rastrum::editor
