#include "editor/ui/widgets/action_items.hpp"

#include "editor/files/opening.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// The indent leaves room for the icons of the items round it.
bool beginSubmenu(std::string_view name, bool enabled = true) {
    return ImGui::BeginMenu(fmt::format("       {}", name).c_str(), enabled);
}

void drawRecentFiles(Ui& ui) {
    const std::vector<std::string>& files = ui.editor.settings.recentFiles;
    if (!beginSubmenu(tr("Open Recent"), !files.empty())) {
        if (files.empty()) tooltip(ui, tr("No file has been opened yet"));
        return;
    }
    for (const std::string& file : files) {
        const std::string name = displayed(ui, Path(file).filename().string(), 60);
        const ImVec2 start = ImGui::GetCursorScreenPos();
        ImGui::PushID(file.c_str());
        if (ImGui::Selectable("##file", false, 0, {std::max(ui.px(220), ImGui::CalcTextSize(name.c_str()).x), 0}))
            ui.later([file](Editor& e) { openFile(e.files, spelledAsOnDisk(file)); });
        ImGui::PopID();
        tooltip(ui, file);
        drawText(ui, start, ui.theme.text, name);
    }
    ImGui::EndMenu();
}

} // namespace

void actionButton(Ui& ui, std::string_view actionLabel, const char* label) {
    const Action& action = actionNamed(actionLabel);
    const char* const obstacle = action.obstacleIn(ui.editor);
    ImGui::BeginDisabled(obstacle != nullptr);
    if (label != nullptr ? ImGui::Button(label) : iconButton(ui, action.icon, "")) ui.later(action);
    ImGui::EndDisabled();
    if (obstacle != nullptr) tooltip(ui, obstacle);
    else if (label == nullptr || !action.shortcuts.empty()) tooltip(ui, tr(action.label), action.shortcut());
}

void actionMenuItem(Ui& ui, const Action& action) {
    const char* const obstacle = action.obstacleIn(ui.editor);
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const std::string_view detail = action.detail != nullptr ? action.detail(ui.editor) : "";
    const std::string name = displayed(ui, tr(action.label));
    const std::string label = "       " + (detail.empty() ? name : tr("{}: {}", name, tr(detail)));
    if (ImGui::MenuItem(label.c_str(), std::string(action.shortcut()).c_str(), action.isOn && action.isOn(ui.editor),
                        obstacle == nullptr))
        ui.later(action);
    if (obstacle != nullptr) tooltip(ui, obstacle);
    drawText(ui, start, obstacle == nullptr ? ui.theme.muted : ui.theme.hover, action.icon);
}

void drawMenuItems(Ui& ui, std::string_view menu) {
    std::string_view lastSubmenu;
    bool first = true;
    for (const Action& action : actions()) {
        const bool inSubmenu = action.menu.starts_with(std::string(menu) + '/');
        if (action.menu != menu && (!inSubmenu || std::exchange(lastSubmenu, action.menu) == action.menu)) continue;
        if (!std::exchange(first, false) && action.startsGroup) ImGui::Separator();
        if (action.menu == "File/Examples" && inSubmenu) drawRecentFiles(ui);
        if (!inSubmenu) {
            actionMenuItem(ui, action);
        } else if (beginSubmenu(tr(action.menu).substr(tr(action.menu).rfind('/') + 1))) {
            drawMenuItems(ui, action.menu);
            ImGui::EndMenu();
        }
    }
    if (ui.input.pressed("Escape")) ImGui::CloseCurrentPopup();
}

void drawContextMenu(Ui& ui) {
    if (!ImGui::BeginPopup("context")) return;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(14, 8));
    for (const std::string_view label :
         {"Cut", "Copy", "Paste", "Duplicate", "Delete", "", "Group", "Ungroup", "", "Bring to Front", "Send to Back",
          "", "Rename", "Hide", "Lock", "", "Algorithm View"}) {
        if (label.empty()) ImGui::Separator();
        else actionMenuItem(ui, actionNamed(label));
    }
    if (ui.input.pressed("Escape")) ImGui::CloseCurrentPopup();
    ImGui::PopStyleVar();
    ImGui::EndPopup();
}

} // namespace rastrum::editor
