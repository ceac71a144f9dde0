#include "editor/ui/dialogs/dialog_buttons.hpp"

#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/layout.hpp"

namespace rastrum::editor {

std::optional<std::size_t> dialogButtons(Ui& ui, std::span<const std::string> labels, bool firstAllowed) {
    const auto widthOf = [&](const std::string& label) {
        return std::max(ui.px(84), ImGui::CalcTextSize(label.c_str()).x + ui.px(24));
    };
    float total = -ImGui::GetStyle().ItemSpacing.x;
    for (const std::string& label : labels) total += widthOf(label) + ImGui::GetStyle().ItemSpacing.x;
    ImGui::Spacing();
    alignRight(total);
    std::optional<std::size_t> choice;
    for (std::size_t i = labels.size(); i-- > 0;) {
        ImGui::BeginDisabled(i == 0 && !firstAllowed);
        if (i == 0 ? primaryButton(ui, labels[i].c_str(), widthOf(labels[i]))
                   : ImGui::Button(labels[i].c_str(), {widthOf(labels[i]), 0}))
            choice = i;
        ImGui::EndDisabled();
        if (i > 0) ImGui::SameLine();
    }
    if (ui.input.pressed("Enter") && firstAllowed) choice = 0;
    if (ui.input.pressed("Escape")) choice = labels.size() - 1;
    return choice;
}

} // namespace rastrum::editor
