#include "editor/ui/canvas/lining_overlay.hpp"

namespace rastrum::editor {

void drawGrid(const CanvasPainter& painter, int spacing) {
    const Document& document = painter.ui.editor.document();
    const Box canvas = boxOf(document.shown().canvas().region()).grown(0.5);
    if (!canvas.touches(painter.visible())) return;
    const Box shown{canvas.clamp(painter.visible().low), canvas.clamp(painter.visible().high)};
    int step = spacing;
    while (step < document.viewport.screenPixels(7)) step *= 2;
    const auto inkAt = [&](int coordinate) { return rgb(0x5B8FD9, coordinate % (5 * step) == 0 ? 120 : 60); };
    const auto firstFrom = [&](double low) { return static_cast<int>(std::ceil(low / step)) * step; };
    for (int x = firstFrom(shown.low.x); x <= shown.high.x; x += step)
        painter.line({{1.0 * x, shown.low.y}, {1.0 * x, shown.high.y}}, inkAt(x), 1);
    for (int y = firstFrom(shown.low.y); y <= shown.high.y; y += step)
        painter.line({{shown.low.x, 1.0 * y}, {shown.high.x, 1.0 * y}}, inkAt(y), 1);
}

void drawSnap(const CanvasPainter& painter, const Snap& snap) {
    for (const Segment& guide : snap.guides) painter.line(guide, ink::snap, 1, true);
    if (snap.mark) painter.dot(*snap.mark, ink::snap, 3);
}

} // namespace rastrum::editor
