#include "editor/ui/dialogs/command_palette.hpp"

#include "editor/ui/dialogs/dialog_buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {

void CommandPalette::draw(Ui& ui, bool opening) {
    constexpr std::size_t rowsShown = 11;
    if (opening) query_ = LineField();
    ImGui::SetNextItemWidth(-FLT_MIN);
    const FieldOptions options{.hint = tr("Type what you want to do"),
                               .takesKeyboard = !ui.keyboard.isTaken(),
                               .selectsAll = false,
                               .staysOpen = true};
    if (textField(ui, "query", query_, options).edited || opening) highlighted_ = 0;
    const std::vector<const Action*> found = searchActions(query_.value());
    if (ui.input.pressed("Down") && highlighted_ + 1 < found.size()) ++highlighted_;
    if (ui.input.pressed("Up") && highlighted_ > 0) --highlighted_;

    const Action* chosen = ui.input.pressed("Enter") && highlighted_ < found.size() ? found[highlighted_] : nullptr;
    const float rowHeight = ui.px(26);
    if (ImGui::BeginChild("actions", {0, std::min(rowHeight * rowsShown, ImGui::GetIO().DisplaySize.y - ui.px(120))})) {
        if (!ui.input.chords.empty() || opening) scrollToRow(highlighted_, rowHeight);
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
        forVisibleRows(found.size(), rowHeight, [&](std::size_t row) {
            const Action& action = *found[row];
            const char* const obstacle = action.obstacleIn(ui.editor);
            if (ImGui::InvisibleButton("action", {ImGui::GetContentRegionAvail().x, rowHeight})) chosen = &action;
            if (obstacle != nullptr) tooltip(ui, obstacle);
            const ImVec2 low = ImGui::GetItemRectMin();
            const ImVec2 high = ImGui::GetItemRectMax();
            if (row == highlighted_ || ImGui::IsItemHovered())
                ImGui::GetWindowDrawList()->AddRectFilled(
                    low, high, row == highlighted_ ? ui.theme.selected : ui.theme.field, ui.px(4));
            const bool isOn = action.isOn && action.isOn(ui.editor);
            drawText(ui, low + ui.px(8, 5), isOn ? ui.theme.accent : ui.theme.muted, isOn ? icon::check : action.icon);
            drawText(ui, low + ui.px(34, 5), obstacle == nullptr ? ui.theme.text : ui.theme.muted, tr(action.label));
            drawText(ui, low + ui.px(240, 5), ui.theme.muted, tr(action.menu));
            const std::string shortcut(action.shortcut());
            drawText(ui, {high.x - ui.px(8) - ImGui::CalcTextSize(shortcut.c_str()).x, low.y + ui.px(5)},
                     ui.theme.muted, shortcut);
        });
        ImGui::PopStyleVar();
        if (found.empty()) text(ui, tr("Nothing matches."), ui.theme.muted);
    }
    ImGui::EndChild();
    const bool clickedAway =
        ImGui::IsMouseClicked(ImGuiMouseButton_Left) &&
        !ImGui::IsMouseHoveringRect(ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize(), false);
    if (chosen != nullptr || clickedAway || ui.input.pressed("Escape")) closeSheet(ui);
    if (chosen != nullptr) ui.later(*chosen);
}

} // namespace rastrum::editor
