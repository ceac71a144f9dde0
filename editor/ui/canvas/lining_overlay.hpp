#pragma once

#include "editor/ui/canvas/canvas_painter.hpp"

namespace rastrum::editor {

/// Through the centres of the pixels that it snaps to. Zoomed out, it leaves out lines that would crowd.
void drawGrid(const CanvasPainter& painter, int spacing);

void drawSnap(const CanvasPainter& painter, const Snap& snap);

} // namespace rastrum::editor
