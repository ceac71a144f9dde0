#include "editor/ui/dialogs/dialogs.hpp"

#include "editor/ui/dialogs/dialog_buttons.hpp"
#include "editor/ui/dialogs/help_sheets.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "engine/language/translate.hpp"

#include <fmt/core.h>
#include <imgui_internal.h>

namespace rastrum::editor {
namespace {

void drawQuestion(Ui& ui, const Question& question) {
    ImGui::PushFont(ui.fonts.bold);
    wrappedText(ui, question.title);
    ImGui::PopFont();
    wrappedText(ui, question.text);
    std::vector<std::string> labels;
    for (const Choice& choice : question.choices) labels.push_back(choice.label);
    if (const std::optional<std::size_t> choice = dialogButtons(ui, labels))
        ui.later([choice](Editor& e) { answer(e.desk.prompts, *choice); });
}

/// The popup's name and width; no name if nothing is called for.
std::pair<std::string, float> wantedDialog(const Editor& editor) {
    if (!editor.desk.prompts.questions.empty()) return {"question", 440};
    if (editor.desk.prompts.fileRequest) return {"files", editor.desk.prompts.fileRequest->isExport ? 700 : 620};
    if (editor.panels.sheet == Sheet::None) return {};
    return {fmt::format("sheet {}", static_cast<int>(editor.panels.sheet)),
            editor.panels.sheet == Sheet::Shortcuts ? 960
            : editor.panels.sheet == Sheet::Palette ? 520
                                                    : 400};
}

} // namespace

void Dialogs::drawSheet(Ui& ui, bool opening) {
    const Sheet sheet = ui.editor.panels.sheet;
    if (sheet == Sheet::Palette) return palette_.draw(ui, opening);
    if (sheet != Sheet::Shortcuts && sheet != Sheet::About) return canvasSize_.draw(ui, opening);
    (sheet == Sheet::About ? drawAbout : drawShortcutSheet)(ui);
    if (dialogButtons(ui, std::array<std::string, 1>{tr("Close")})) closeSheet(ui);
}

bool Dialogs::isChanging(const Editor& editor) const { return wantedDialog(editor).first != shown_; }

void Dialogs::prepare(Ui& ui) {
    const bool wanted = !wantedDialog(ui.editor).first.empty();
    if (std::exchange(hasKeyboard_, wanted) == wanted) {
        if (wanted && isChanging(ui.editor)) ui.keyboard.release();
    } else if (wanted) {
        ui.keyboard.lend();
    } else {
        ui.keyboard.takeBack();
    }
}

void Dialogs::draw(Ui& ui) {
    const auto [name, width] = wantedDialog(ui.editor);
    const bool opening = std::exchange(shown_, name) != name;
    if (opening && ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) ImGui::ClosePopupToLevel(0, true);
    if (name.empty()) return;
    if (!ImGui::IsPopupOpen(name.c_str())) ImGui::OpenPopup(name.c_str());

    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({std::floor(display.x / 2), std::floor(display.y * 0.46F)}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({std::min(ui.px(width), display.x - ui.px(20)), 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(20, 18));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, ui.px(10));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(8, 8));
    if (ImGui::BeginPopupModal(name.c_str(), nullptr,
                               ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove)) {
        // The window stops drawing when nothing happens, so the dimming cannot fade in.
        ImGui::GetCurrentContext()->DimBgRatio = 1;
        if (name == "files" && opening) files_.open(ui.editor.files);
        if (name == "question") drawQuestion(ui, ui.editor.desk.prompts.questions.front());
        else if (name == "files") files_.draw(ui);
        else drawSheet(ui, opening);
        ImGui::EndPopup();
    }
    ImGui::PopStyleVar(4);
}

} // namespace rastrum::editor
