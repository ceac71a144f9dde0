#include "editor/ui/dialogs/help_sheets.hpp"

#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"

namespace rastrum::editor {
namespace {

void keyRow(Ui& ui, std::string_view meaning, std::string_view keys) {
    text(ui, meaning);
    ImGui::SameLine();
    alignRight(ImGui::CalcTextSize(keys.data(), keys.data() + keys.size()).x + ui.px(8));
    text(ui, keys, ui.theme.command);
}

void menuKeys(Ui& ui, std::string_view menu) {
    heading(ui, menu);
    for (const Action& action : actions()) {
        if (action.menu.substr(0, action.menu.find('/')) == menu && !action.shortcuts.empty())
            keyRow(ui, action.label, action.shortcut());
    }
    ImGui::Dummy(ui.px(0, 8));
}

void canvasKeys(Ui& ui) {
    heading(ui, "On the canvas");
    for (const auto& [meaning, keys] : {std::pair{"Zoom", "Wheel"},
                                        {"Pan", "Space+drag"},
                                        {"Rotate", "Shift+wheel"},
                                        {"Scale", "Alt+wheel"},
                                        {"Without snapping", "Ctrl+drag"},
                                        {"Nudge or step", "Arrows"},
                                        {"By ten", "Shift+arrows"},
                                        {"Finish or play", "Enter"},
                                        {"Cancel", "Esc"}}) {
        keyRow(ui, meaning, keys);
    }
}

} // namespace

void drawShortcutSheet(Ui& ui) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(8, 3));
    const int columns = ImGui::GetContentRegionAvail().x >= ui.px(880) ? 4 : 2;
    const float height = std::min(ui.px(480), ImGui::GetIO().DisplaySize.y - ui.px(130));
    if (ImGui::BeginChild("sheet", {0, height}) &&
        ImGui::BeginTable("keys", columns, ImGuiTableFlags_SizingStretchSame)) {
        ImGui::TableNextColumn();
        menuKeys(ui, "Tools");
        canvasKeys(ui);
        for (const auto& column :
             {std::vector{"File", "Edit"}, std::vector{"Shape", "Script"}, std::vector{"View", "Algorithm", "Help"}}) {
            ImGui::TableNextColumn();
            for (const char* menu : column) menuKeys(ui, menu);
        }
        ImGui::EndTable();
    }
    ImGui::EndChild();
    ImGui::PopStyleVar();
}

void drawAbout(Ui& ui) {
    heading(ui, "Rastrum " RASTRUM_VERSION);
    wrappedText(ui, "Shapes that stay editable, and pixels that are exact. Everything on the canvas is drawn on the "
                    "processor by the classic algorithms.");
    wrappedText(
        ui,
        "Made with Dear ImGui " IMGUI_VERSION
        ", GLFW, glad, stb, libdeflate and Highway. The fonts are Inter, DejaVu, Font Awesome and WenQuanYi Micro Hei.",
        ui.theme.muted);
}

} // namespace rastrum::editor
