#include "editor/ui/bars/bars.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {

void drawMenuBar(Ui& ui) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(14, 8));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(12, 10));
    // ImGui takes a submenu for a child window.
    ImGui::PushStyleVar(ImGuiStyleVar_ChildBorderSize, 1);
    if (ImGui::BeginMenuBar()) {
        for (const char* menu : {phrase("File"), phrase("Edit"), phrase("Shape"), phrase("Tools"), phrase("View"),
                                 phrase("Script"), phrase("Help")}) {
            if (!ImGui::BeginMenu(tr(menu))) continue;
            drawMenuItems(ui, menu);
            ImGui::EndMenu();
        }
        ImGui::EndMenuBar();
    }
    ImGui::PopStyleVar(3);
}

} // namespace rastrum::editor
