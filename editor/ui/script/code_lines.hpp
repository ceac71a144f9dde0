#pragma once

#include "editor/ui/script/code_editor.hpp"

namespace rastrum::editor {

/// Where a line of the script is drawn.
struct CodeRow {
    std::size_t line = 0;
    ImVec2 low;
    ImVec2 high;
    /// Where the numbers end and the text's room begins.
    float gutterRight = 0;
    float textLeft = 0;
};

/// What was wrong with a line when it last ran, if it is still the same line. Lines count from 0.
const Diagnostic* problemOn(const Script& script, std::size_t line);
/// The word that it points at.
TextRange rangeOf(const Diagnostic& problem, const TextBuffer& text);
ImU32 colorOf(const Ui& ui, const Diagnostic& problem);
std::string describe(const Diagnostic& problem);

/// Its number, its text in colour, what is selected or found in it, and its problem. Gives how wide all that is.
double drawCodeRow(Ui& ui, const CodeRow& row, const CodeMarks& marks);

} // namespace rastrum::editor
