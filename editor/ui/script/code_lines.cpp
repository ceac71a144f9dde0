#include "editor/ui/script/code_lines.hpp"

#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/text_line.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

void drawWave(Ui& ui, ImVec2 left, float right, ImU32 color) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const float step = ui.px(2);
    for (int i = 0; left.x + static_cast<float>(i - 1) * step < right; ++i)
        list.PathLineTo(left + ImVec2{static_cast<float>(i) * step, i % 2 == 0 ? 0 : -step});
    list.PathStroke(color, 0, ui.px(1));
}

} // namespace

const Diagnostic* problemOn(const Script& script, std::size_t line) {
    if (!script.checked || line >= script.checked->lineStarts.size()) return nullptr;
    const int number = static_cast<int>(line) + 1;
    const auto found = std::ranges::lower_bound(script.checked->diagnostics, number, {}, &Diagnostic::line);
    if (found == script.checked->diagnostics.end() || found->line != number) return nullptr;
    return script.checked->line(number) == script.text.textIn(script.text.lineRange(line)) ? &*found : nullptr;
}

TextRange rangeOf(const Diagnostic& problem, const TextBuffer& text) {
    const TextRange line = text.lineRange(std::min(static_cast<std::size_t>(problem.line), text.lineCount()) - 1);
    std::string_view rest = text.textIn(line);
    for (int column = 1; column < problem.column && !rest.empty(); ++column) takeCharacter(rest);
    const std::size_t from = line.to - rest.size();
    return {from, from + std::min(rest.size(), rest.find_first_of(" \t,"))};
}

ImU32 colorOf(const Ui& ui, const Diagnostic& problem) {
    return problem.severity == Severity::Error ? ui.theme.error : ui.theme.warning;
}

std::string describe(const Diagnostic& problem) {
    return problem.hint.empty() ? problem.message : tr("{}; {}", problem.message, problem.hint);
}

double drawCodeRow(Ui& ui, const CodeRow& row, const CodeMarks& marks) {
    const Script& script = ui.editor.document().script;
    const TextRange range = script.text.lineRange(row.line);
    const std::string_view line = script.text.textIn(range);
    const Diagnostic* const problem = problemOn(script, row.line);
    const float top = row.low.y + std::floor((row.high.y - row.low.y - ImGui::GetFontSize()) / 2);
    const float room = row.high.x - row.textLeft;
    ImDrawList& list = *ImGui::GetWindowDrawList();

    const std::string number = std::to_string(row.line + 1);
    const bool hasCaret = script.text.lineOf(script.text.caret()) == row.line;
    list.AddText({row.gutterRight - ui.px(6) - ImGui::CalcTextSize(number.c_str()).x, top},
                 problem != nullptr ? colorOf(ui, *problem)
                 : hasCaret         ? ui.theme.text
                                    : ui.theme.muted,
                 number.c_str());

    // A line may hold a whole picture, so nothing past the view is measured.
    const std::size_t lastShown = range.from + placeInLine(ui, line, script.scroll.x + room + ui.px(40));
    const auto xOf = [&](std::size_t place) {
        const double x = widthOfLine(ui, line.substr(0, std::clamp(place, range.from, lastShown) - range.from));
        return row.textLeft + static_cast<float>(std::max(-20.0, x - script.scroll.x));
    };
    list.PushClipRect({row.gutterRight, row.low.y}, row.high, true);
    constexpr std::ptrdiff_t mostMarked = 100;
    const std::size_t firstShown = range.from + placeInLine(ui, line, script.scroll.x);
    const auto first =
        std::ranges::lower_bound(marks.found, std::max(range.from + marks.foundSize, firstShown) - marks.foundSize);
    for (auto found = first; found != marks.found.end() && *found < lastShown && found - first < mostMarked; ++found)
        list.AddRectFilled({xOf(*found), row.low.y}, {xOf(*found + marks.foundSize), row.high.y}, rgb(0xF0B752, 70),
                           ui.px(2));
    if (const TextRange selected = script.text.selection();
        !selected.empty() && selected.from <= range.to && selected.to > range.from)
        list.AddRectFilled({xOf(selected.from), row.low.y},
                           {xOf(selected.to) + (selected.to > range.to ? ui.px(6) : 0), row.high.y},
                           ui.theme.selectedText);

    double width = drawLine(ui, {row.textLeft, top}, script.scroll.x, room, line, codeTints(ui.theme, line));
    if (problem != nullptr) {
        const TextRange word = rangeOf(*problem, script.text);
        drawWave(ui, {xOf(word.from), row.high.y - ui.px(1)}, std::max(xOf(word.to), xOf(word.from) + ui.px(6)),
                 colorOf(ui, *problem));
        const std::string remark = "  ← " + problem->message;
        width += drawLine(ui, {row.textLeft, top}, script.scroll.x - width, room, remark,
                          std::array{Tint{remark.size(), colorOf(ui, *problem)}});
    }
    list.PopClipRect();
    return width;
}

} // namespace rastrum::editor
