#include "editor/ui/script/find_bar.hpp"

#include "editor/text/search.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/language/translate.hpp"

#include <fmt/core.h>

namespace rastrum::editor {

void FindBar::refresh(const Document& document) {
    const std::tuple source{document.serial, document.script.text.revision(), open_ ? query_.value() : ""};
    if (std::exchange(matchesFor_, source) != source)
        matches_ = findAll(document.script.text.text(), std::get<2>(source));
}

void FindBar::draw(Ui& ui, CodeEditor& editor) {
    TextBuffer& text = ui.editor.document().script.text;
    const bool opening = ui.editor.panels.takeFocus(Field::Find);
    if (const std::string_view selected = text.textIn(text.selection());
        opening && !selected.empty() && selected.find('\n') == std::string_view::npos)
        query_ = LineField(std::string(selected));
    open_ = open_ || opening;
    if (!open_) return refresh(ui.editor.document());

    ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x - 3 * ImGui::GetFrameHeight() - ui.px(100));
    const FieldState state = textField(ui, "find", query_,
                                       {.hint = tr("Find"),
                                        .takesKeyboard = opening,
                                        .staysOpen = true,
                                        .isFaulty = matches_.empty() && !query_.value().empty()});
    refresh(ui.editor.document());
    const std::optional<std::size_t> current = nearestMatch(matches_, text.selection().from, false);
    const bool isOnMatch = current && matches_[*current] == text.selection().from && !text.selection().empty();
    ImGui::SameLine(0, ui.px(4));
    ImGui::Dummy({ui.px(96), ImGui::GetFrameHeight()});
    drawText(ui, ImGui::GetItemRectMin() + ui.px(4, 4), ui.theme.muted,
             query_.value().empty() ? ""
             : isOnMatch            ? fmt::format("{} / {}", *current + 1, matches_.size())
                                    : tr("{} found", matches_.size()),
             ui.px(92));
    ImGui::SameLine(0, 0);
    const bool back = iconButton(ui, icon::chevronUp, tr("Previous (Shift+F3)"), !matches_.empty()) ||
                      ui.input.take("Shift+F3") || (state.hasKeyboard && ui.input.take("Shift+Enter"));
    ImGui::SameLine(0, 0);
    const bool on = iconButton(ui, icon::chevronDown, tr("Next (F3)"), !matches_.empty()) || ui.input.take("F3") ||
                    state.end == FieldEnd::Entered;
    ImGui::SameLine(0, 0);
    if (iconButton(ui, icon::close, tr("Close (Esc)")) || state.end == FieldEnd::Cancelled) {
        ui.input.take("Escape");
        open_ = false;
        return editor.takeKeyboard();
    }

    const std::optional<std::size_t> wanted =
        nearestMatch(matches_, on ? text.selection().to : text.selection().from, back);
    if (!wanted || !(back || on || state.edited)) return;
    text.select(matches_[*wanted], matches_[*wanted] + query_.value().size());
    editor.showCaret();
}

} // namespace rastrum::editor
