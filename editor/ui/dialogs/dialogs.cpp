#include "editor/ui/dialogs/dialogs.hpp"

#include "editor/editing/editing.hpp"
#include "editor/files/files.hpp"
#include "editor/ui/widgets/widgets.hpp"

#include <fmt/core.h>
#include <imgui_internal.h>

namespace rastrum::editor {
namespace {

void closeSheet(Ui& ui) {
    ui.later([](Editor& e) { e.sheet = Sheet::None; });
}

void drawQuestion(Ui& ui, const Question& question) {
    ImGui::PushFont(ui.fonts.bold);
    wrappedText(ui, question.title);
    ImGui::PopFont();
    wrappedText(ui, question.text);
    std::vector<std::string> labels;
    for (const Choice& choice : question.choices) labels.push_back(choice.label);
    if (const std::optional<std::size_t> choice = dialogButtons(ui, labels))
        ui.later([choice](Editor& e) { answer(e, *choice); });
}

/// The popup's name and width; no name if nothing is called for.
std::pair<std::string, float> wantedDialog(const Editor& editor) {
    if (!editor.questions.empty()) return {"question", 440};
    if (editor.fileRequest) return {"files", 620};
    if (editor.sheet == Sheet::None) return {};
    return {fmt::format("sheet {}", static_cast<int>(editor.sheet)), editor.sheet == Sheet::Shortcuts ? 960
                                                                     : editor.sheet == Sheet::Palette ? 520
                                                                                                      : 400};
}

} // namespace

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

void Dialogs::drawPalette(Ui& ui, bool opening) {
    constexpr std::size_t rowsShown = 11;
    if (opening) query_.clear();
    if (!ImGui::IsAnyItemActive()) ImGui::SetKeyboardFocusHere();
    ImGui::SetNextItemWidth(-FLT_MIN);
    if (textField("##query", query_, "Type what you want to do") || opening) highlighted_ = 0;
    const std::vector<const Action*> found = searchActions(query_);
    if (ui.input.pressed("Down") && highlighted_ + 1 < found.size()) ++highlighted_;
    if (ui.input.pressed("Up") && highlighted_ > 0) --highlighted_;

    const Action* chosen = ui.input.pressed("Enter") && highlighted_ < found.size() ? found[highlighted_] : nullptr;
    const float rowHeight = ui.px(26);
    if (ImGui::BeginChild("actions", {0, rowHeight * rowsShown})) {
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
            drawText(ui, low + ui.px(8, 5), ui.theme.muted, action.icon);
            drawText(ui, low + ui.px(34, 5), obstacle == nullptr ? ui.theme.text : ui.theme.muted, action.label);
            drawText(ui, low + ui.px(240, 5), ui.theme.muted, action.menu);
            const std::string shortcut(action.shortcut());
            drawText(ui, {high.x - ui.px(8) - ImGui::CalcTextSize(shortcut.c_str()).x, low.y + ui.px(5)},
                     ui.theme.muted, shortcut);
        });
        ImGui::PopStyleVar();
        if (found.empty()) text(ui, "Nothing matches.", ui.theme.muted);
    }
    ImGui::EndChild();
    const bool clickedAway =
        ImGui::IsMouseClicked(ImGuiMouseButton_Left) &&
        !ImGui::IsMouseHoveringRect(ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize(), false);
    if (chosen != nullptr || clickedAway || ui.input.pressed("Escape")) closeSheet(ui);
    if (chosen != nullptr) ui.later(*chosen);
}

void Dialogs::drawCanvasSize(Ui& ui, bool opening) {
    const Sheet sheet = ui.editor.sheet;
    const Canvas canvas = ui.editor.document().scene().canvas();
    if (opening) size_ = sheet == Sheet::NewCanvas ? std::array{600, 600} : std::array{canvas.width, canvas.height};
    heading(ui, sheet == Sheet::NewCanvas      ? "New Canvas"
                : sheet == Sheet::ResizeCanvas ? "Resize Canvas"
                                               : "Reset Canvas");
    if (sheet != Sheet::NewCanvas)
        text(ui, sheet == Sheet::ResizeCanvas ? "The primitives stay where they are." : "This removes every primitive.",
             ui.theme.muted);
    for (std::size_t i = 0; i < size_.size(); ++i) {
        caption(ui, i == 0 ? "Width" : "Height");
        if (opening && i == 0) ImGui::SetKeyboardFocusHere();
        ImGui::SetNextItemWidth(ui.px(116));
        ImGui::InputInt(i == 0 ? "##width" : "##height", &size_[i], 0);
        if (i == 0) ImGui::SameLine(0, ui.px(20));
    }
    for (const Pixel preset : {Pixel{32, 32}, {128, 128}, {600, 600}, {1920, 1080}}) {
        if (ImGui::Button(fmt::format("{} × {}", preset.x, preset.y).c_str())) size_ = {preset.x, preset.y};
        ImGui::SameLine();
    }
    ImGui::NewLine();
    const bool allowed = std::ranges::min(size_) >= 1 && std::ranges::max(size_) <= limits::canvasSide;
    if (!allowed) text(ui, "A side is from 1 to 16,384 pixels.", ui.theme.error);

    const auto choice = dialogButtons(ui,
                                      std::array<std::string, 2>{sheet == Sheet::NewCanvas      ? "Create"
                                                                 : sheet == Sheet::ResizeCanvas ? "Resize"
                                                                                                : "Reset",
                                                                 "Cancel"},
                                      allowed);
    if (!choice) return;
    closeSheet(ui);
    if (*choice != 0) return;
    ui.later([sheet, resized = Canvas{size_[0], size_[1], canvas.background, canvas.origin}](Editor& e) {
        if (sheet == Sheet::NewCanvas) newDocument(e, resized.width, resized.height);
        else if (sheet == Sheet::ResetCanvas) resetCanvas(e, "Reset canvas", resized.width, resized.height);
        else adjustCanvas(e, resized);
    });
}

void Dialogs::drawSheet(Ui& ui, bool opening) {
    const Sheet sheet = ui.editor.sheet;
    if (sheet == Sheet::Palette) return drawPalette(ui, opening);
    if (sheet != Sheet::Shortcuts && sheet != Sheet::About) return drawCanvasSize(ui, opening);
    (sheet == Sheet::About ? drawAbout : drawShortcutSheet)(ui);
    if (dialogButtons(ui, std::array<std::string, 1>{"Close"})) closeSheet(ui);
}

bool Dialogs::isChanging(const Editor& editor) const { return wantedDialog(editor).first != shown_; }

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
        if (name == "files" && opening) files_.open(ui.editor);
        if (name == "question") drawQuestion(ui, ui.editor.questions.front());
        else if (name == "files") files_.draw(ui);
        else drawSheet(ui, opening);
        ImGui::EndPopup();
    }
    ImGui::PopStyleVar(4);
}

} // namespace rastrum::editor
