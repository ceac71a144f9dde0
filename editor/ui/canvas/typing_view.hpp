#pragma once

#include "editor/ui/canvas/canvas_painter.hpp"

namespace rastrum::editor {

/// While a text is open on the canvas, the canvas is a text field: it has the keyboard whenever no other has.
void takeCanvasTyping(Ui& ui);

/// The selection and the caret, beside which the input method shows its candidates.
void drawCanvasTyping(const CanvasPainter& painter);

} // namespace rastrum::editor
