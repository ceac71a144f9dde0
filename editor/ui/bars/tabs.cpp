#include "editor/ui/bars/bars.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <numeric>

namespace rastrum::editor {
namespace {

float tabWidth(Ui& ui, std::string_view label) {
    return ImGui::CalcTextSize(displayed(ui, label).c_str()).x + ui.px(25);
}

/// `spare` is the part of the width that is kept for a close button.
bool tab(Ui& ui, std::string_view label, bool chosen, float width, float spare) {
    const bool pressed = ImGui::InvisibleButton("tab", {std::max(width, 1.0F), ImGui::GetWindowHeight()});
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    if (chosen)
        ImGui::GetWindowDrawList()->AddRectFilled({low.x + ui.px(6), high.y - ui.px(2)}, {high.x - ui.px(6), high.y},
                                                  ui.theme.accent);
    drawText(ui, low + ImVec2{ui.px(12), (high.y - low.y - ImGui::GetFontSize()) / 2},
             chosen || ImGui::IsItemHovered() ? ui.theme.text : ui.theme.muted, label, width - ui.px(20) - spare);
    ImGui::SameLine(0, 0);
    return pressed;
}

void centreButtonOnRow() { ImGui::SetCursorPosY((ImGui::GetWindowHeight() - ImGui::GetFrameHeight()) / 2); }

std::string momentWords(Ui& ui) {
    const ScriptStep& step = ui.editor.document().moment()->step;
    return step.savedAs.empty() ? tr("After line {}", step.line) : displayed(ui, step.savedAs, 20);
}

/// In a narrow window, the way back is only an icon.
bool isNarrow(const Ui& ui) { return ImGui::GetWindowWidth() < ui.px(640); }

float momentWidth(Ui& ui) {
    const float back =
        isNarrow(ui) ? ImGui::GetFrameHeight() : ImGui::CalcTextSize(tr("Back to the End")).x + ui.px(16);
    return ImGui::CalcTextSize((momentWords(ui) + tr("Edit from Here")).c_str()).x + back + ui.px(40);
}

void drawMoment(Ui& ui) {
    ImGui::SameLine();
    alignRight(momentWidth(ui));
    centreButtonOnRow();
    ImGui::AlignTextToFramePadding();
    text(ui, momentWords(ui), ui.theme.warning);
    ImGui::SameLine();
    centreButtonOnRow();
    actionButton(ui, "Edit from Here", tr("Edit from Here"));
    ImGui::SameLine();
    centreButtonOnRow();
    actionButton(ui, "Back to the End", isNarrow(ui) ? nullptr : tr("Back to the End"));
}

/// The widest of the other tabs give way to the active one. Then those furthest from it are left out, with no width.
std::vector<float> documentTabWidths(Ui& ui, float room) {
    const Tabs& tabs = ui.editor.desk.tabs;
    std::vector<float> widths;
    for (const auto& document : tabs.documents())
        widths.push_back(std::min(ui.px(240), tabWidth(ui, document->title) + ui.px(16)));
    const float active = std::min(std::exchange(widths[tabs.activeIndex()], 0), std::max(room, ui.px(60)));
    narrowToFit(widths, room - active, ui.px(84), ui.px(4));
    const auto overflows = [&] { return std::reduce(widths.begin(), widths.end()) > room - active; };
    for (std::size_t first = 0, last = widths.size() - 1; overflows() && first < last;)
        widths[tabs.activeIndex() - first > last - tabs.activeIndex() ? first++ : last--] = 0;
    widths[tabs.activeIndex()] = active;
    return widths;
}

void drawTabList(Ui& ui) {
    centreButtonOnRow();
    if (iconButton(ui, icon::chevronDown, tr("All tabs"))) ImGui::OpenPopup("tabs");
    ImGui::SameLine(0, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(12, 10));
    if (ImGui::BeginPopup("tabs")) {
        for (std::size_t i = 0; i < ui.editor.desk.tabs.documents().size(); ++i) {
            const ImVec2 start = ImGui::GetCursorScreenPos();
            if (ImGui::Selectable(fmt::format("##{}", i).c_str(), i == ui.editor.desk.tabs.activeIndex(), 0,
                                  ui.px(220, 0)))
                ui.later([i](Editor& e) { e.desk.tabs.activate(i); });
            drawText(ui, start, ui.theme.text, ui.editor.desk.tabs.documents()[i]->title, ui.px(220));
        }
        if (ui.input.pressed("Escape")) ImGui::CloseCurrentPopup();
        ImGui::EndPopup();
    }
    ImGui::PopStyleVar();
}

} // namespace

void drawDocumentTabs(Ui& ui) {
    const Tabs& tabs = ui.editor.desk.tabs;
    const float room = ImGui::GetWindowWidth() - ui.px(60) - (tabs.active().moment() ? momentWidth(ui) : 0);
    const std::vector<float> widths = documentTabWidths(ui, room);
    for (std::size_t i = 0; i < tabs.documents().size(); ++i) {
        if (widths[i] == 0) continue;
        const Document& document = *tabs.documents()[i];
        ImGui::PushID(document.serial);
        const bool pressed = tab(ui, document.title, i == tabs.activeIndex(), widths[i], ui.px(16));
        const ImVec2 mark{ImGui::GetItemRectMax().x - ui.px(16),
                          ImGui::GetItemRectMin().y + ImGui::GetWindowHeight() / 2};
        const bool onMark = ImGui::IsItemHovered() && std::abs(ImGui::GetMousePos().x - mark.x) < ui.px(9);
        if (document.isModified() && !onMark)
            ImGui::GetWindowDrawList()->AddCircleFilled(mark, ui.px(3), ui.theme.text);
        else if (i == tabs.activeIndex() || ImGui::IsItemHovered())
            drawCentred(mark, onMark ? ui.theme.text : ui.theme.muted, "×");
        if (document.home()) tooltip(ui, readablePath(document.home()->path));

        const bool closing = (pressed && onMark) || ImGui::IsItemClicked(ImGuiMouseButton_Middle);
        if (pressed || closing) ui.later([i](Editor& e) { e.desk.tabs.activate(i); });
        if (closing) ui.later(actionNamed("Close Tab"));
        ImGui::PopID();
    }
    if (std::ranges::min(widths) == 0) drawTabList(ui);
    centreButtonOnRow();
    if (iconButton(ui, icon::plus, tr("New canvas"))) ui.later(actionNamed("New…"));
    if (tabs.active().moment()) drawMoment(ui);
}

void drawBottomTabs(Ui& ui) {
    Editor& editor = ui.editor;
    const Document& document = editor.document();
    const ScriptSummary summary = document.script.checked ? document.script.checked->summary : ScriptSummary();
    const std::string problems = summary.errors > 0     ? " · " + trCount(summary.errors, "{} error", "{} errors")
                                 : summary.warnings > 0 ? " · " + trCount(summary.warnings, "{} warning", "{} warnings")
                                                        : "";
    const std::array labels{fmt::format("{}  {}{}", icon::code, tr("Script"), problems),
                            fmt::format("{}  {}", icon::console, tr("Console")),
                            fmt::format("{}  {}", icon::algorithm, tr("Algorithm")),
                            fmt::format("{}  {}", icon::compare, tr("Compare"))};
    const bool narrow = ImGui::GetWindowWidth() < ui.px(480);
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const auto which = static_cast<Panel>(i);
        const bool chosen = editor.panels.isShown(which);
        ImGui::PushID(static_cast<int>(i));
        const std::string label = narrow && !chosen ? labels[i].substr(0, labels[i].find(' ')) : labels[i];
        if (tab(ui, label, chosen, tabWidth(ui, label), 0)) {
            editor.panels.show(which, !chosen);
            if (which == Panel::Console && !chosen) editor.panels.wantedField = Field::Console;
        }
        ImGui::PopID();
    }
    alignRight(ImGui::GetFrameHeight() + ui.px(6));
    centreButtonOnRow();
    bool& open = editor.settings.bottomOpen;
    if (iconButton(ui, open ? icon::chevronDown : icon::chevronUp, open ? tr("Collapse") : tr("Expand"))) open = !open;
}

} // namespace rastrum::editor
