#pragma once

#include "editor/base/clipboard.hpp"
#include "editor/desk/desk.hpp"
#include "editor/teaching/algorithm_view.hpp"

// Figures and tables from the algorithm view, which must have a trace.

namespace rastrum::editor {

enum class FigureOf : std::uint8_t { Whole, Step, AllSteps };
enum class TableForm : std::uint8_t { Cells, Markdown, Latex };

void askToExportFigure(const AlgorithmView& view, Desk& desk, FigureOf what);

/// In a tab of its own.
void openFigure(const AlgorithmView& view, Desk& desk);

void copyTable(const AlgorithmView& view, Document& document, TableForm form, const Clipboard& clipboard);

} // namespace rastrum::editor
