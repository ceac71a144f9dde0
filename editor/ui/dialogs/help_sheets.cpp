#include "editor/ui/dialogs/help_sheets.hpp"

#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

void keyRow(Ui& ui, std::string_view meaning, std::string_view keys) {
    const float keysWidth = ImGui::CalcTextSize(keys.data(), keys.data() + keys.size()).x + ui.px(8);
    if (meaning.ends_with("…")) meaning.remove_suffix(std::string_view("…").size());
    drawText(ui, ImGui::GetCursorScreenPos(), ui.theme.text, meaning,
             ImGui::GetContentRegionAvail().x - keysWidth - ui.px(4));
    alignRight(keysWidth);
    text(ui, keys, ui.theme.command);
}

void menuKeys(Ui& ui, std::string_view menu) {
    heading(ui, tr(menu));
    ImGui::Separator();
    for (const Action& action : actions()) {
        if (action.menu.substr(0, action.menu.find('/')) == menu && !action.shortcuts.empty())
            keyRow(ui, tr(action.label), action.shortcut());
    }
    ImGui::Dummy(ui.px(0, 8));
}

void canvasKeys(Ui& ui) {
    heading(ui, tr("On the canvas"));
    ImGui::Separator();
    for (const auto& [meaning, keys] : {std::pair{tr("Zoom"), tr("Wheel")},
                                        {tr("Pan"), tr("Space+drag")},
                                        {tr("Rotate"), tr("Shift+wheel")},
                                        {tr("Scale"), tr("Alt+wheel")},
                                        {tr("Without snapping"), tr("Ctrl+drag")},
                                        {tr("Nudge or step"), trIn("keys", "Arrows")},
                                        {tr("By ten"), tr("Shift+arrows")},
                                        {tr("Finish or play"), tr("Enter")},
                                        {tr("Cancel"), tr("Esc")}}) {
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
    wrappedText(ui, tr("Shapes that stay editable, and pixels that are exact. Everything on the canvas is drawn on the "
                       "processor by the classic algorithms."));
    wrappedText(
        ui,
        tr("Made with Dear ImGui {}, GLFW, glad, stb, libdeflate, Highway, {{fmt}}, FreeType, HarfBuzz, "
           "pugixml and GIFLIB. The fonts are Inter, DejaVu, Font Awesome, WenQuanYi Micro Hei and Unifont. The "
           "translations are model-written.",
           IMGUI_VERSION),
        ui.theme.muted);
}

} // namespace rastrum::editor
