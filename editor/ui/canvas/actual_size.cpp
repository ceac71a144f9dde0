#include "editor/ui/canvas/actual_size.hpp"

namespace rastrum::editor {

void drawActualSize(Ui& ui, const ShownPicture& picture) {
    constexpr double leastZoom = 3;
    const Document& document = ui.editor.document();
    const Viewport& viewport = document.viewport;
    const Canvas& canvas = document.shown().canvas();
    const Point whole = centreOf({canvas.width, canvas.height});
    const Point size = Box{{}, toPoint(ui.px(160, 128))}.clamp(whole);
    if (viewport.zoom < leastZoom || viewport.size.x < 3 * size.x || viewport.size.y < 2 * size.y) return;

    const double rim = ui.px(4);
    const auto boxAt = [&](double left) { return Box{{left, ui.px(12)}, Point{left, ui.px(12)} + size}; };
    Box box = boxAt(viewport.size.x - size.x - ui.px(12));
    const Box shownCanvas{viewport.corner, viewport.corner + whole * viewport.zoom};
    // Someone who has not zoomed has not asked for any of the drawing to be covered.
    if (viewport.keepsFitting && (size != whole || box.grown(rim).touches(shownCanvas))) return;
    const std::optional<Pointer>& pointer = ui.editor.toolbox.pointer;
    if (pointer && box.grown(ui.px(24)).contains(viewport.toScreen(canvas, pointer->at))) box = boxAt(ui.px(12));

    const Point centre = (viewport.size / 2 - viewport.corner) / viewport.zoom;
    const Point first = centreOf(nearestPixel(Box{{}, whole - size}.clamp(centre - size / 2)));
    const ImVec2 low = ImGui::GetWindowPos() + toVec(box.low);
    const ImVec2 high = low + toVec(size);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(low - ui.px(4, 4), high + ui.px(4, 4), ui.theme.popup, ui.px(4));
    list.AddRect(low - ui.px(4, 4), high + ui.px(4, 4), ui.theme.hover, ui.px(4));
    list.PushClipRect(low, high, true);
    picture.drawAgain(ui, {toPoint(low) - first, 1, ui.px(4)});
    list.PopClipRect();
}

} // namespace rastrum::editor
