#include "editor/files/files.hpp"
#include "editor/ui/bars/bars.hpp"
#include "editor/ui/widgets/widgets.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// The indent leaves room for the icons of the items round it.
bool beginSubmenu(std::string_view name, bool enabled = true) {
    return ImGui::BeginMenu(fmt::format("       {}", name).c_str(), enabled);
}

void drawRecentFiles(Ui& ui) {
    const std::vector<std::string>& files = ui.editor.settings.recentFiles;
    if (!beginSubmenu("Open Recent", !files.empty())) {
        if (files.empty()) tooltip(ui, "No file has been opened yet");
        return;
    }
    for (const std::string& file : files) {
        const std::string name = displayed(ui, Path(file).filename().string(), 60);
        const ImVec2 start = ImGui::GetCursorScreenPos();
        ImGui::PushID(file.c_str());
        if (ImGui::Selectable("##file", false, 0, {std::max(ui.px(220), ImGui::CalcTextSize(name.c_str()).x), 0}))
            ui.later([file](Editor& e) { openFile(e, file); });
        ImGui::PopID();
        tooltip(ui, file);
        drawText(ui, start, ui.theme.text, name);
    }
    ImGui::EndMenu();
}

void drawItems(Ui& ui, std::string_view menu) {
    std::string_view lastSubmenu;
    bool first = true;
    for (const Action& action : actions()) {
        const bool inSubmenu = action.menu.starts_with(std::string(menu) + '/');
        if (action.menu != menu && (!inSubmenu || std::exchange(lastSubmenu, action.menu) == action.menu)) continue;
        if (!std::exchange(first, false) && action.startsGroup) ImGui::Separator();
        if (action.menu == "File/Examples" && inSubmenu) drawRecentFiles(ui);
        if (!inSubmenu) {
            actionMenuItem(ui, action);
        } else if (beginSubmenu(action.menu.substr(menu.size() + 1))) {
            drawItems(ui, action.menu);
            ImGui::EndMenu();
        }
    }
    if (ui.input.pressed("Escape")) ImGui::CloseCurrentPopup();
}

} // namespace

void drawMenuBar(Ui& ui) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(14, 8));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(12, 10));
    // ImGui takes a submenu for a child window.
    ImGui::PushStyleVar(ImGuiStyleVar_ChildBorderSize, 1);
    if (ImGui::BeginMenuBar()) {
        for (const char* menu : {"File", "Edit", "Shape", "Tools", "View", "Script", "Help"}) {
            if (!ImGui::BeginMenu(menu)) continue;
            drawItems(ui, menu);
            ImGui::EndMenu();
        }
        ImGui::EndMenuBar();
    }
    ImGui::PopStyleVar(3);
}

void drawContextMenu(Ui& ui) {
    if (!ImGui::BeginPopup("context")) return;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(14, 8));
    for (const std::string_view label :
         {"Cut", "Copy", "Paste", "Duplicate", "Delete", "", "Bring to Front", "Send to Back", "", "Rename",
          "Hide or Show", "Lock or Unlock", "", "Algorithm View"}) {
        if (label.empty()) ImGui::Separator();
        else actionMenuItem(ui, actionNamed(label));
    }
    if (ui.input.pressed("Escape")) ImGui::CloseCurrentPopup();
    ImGui::PopStyleVar();
    ImGui::EndPopup();
}

} // namespace rastrum::editor
