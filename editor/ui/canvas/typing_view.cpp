#include "editor/ui/canvas/typing_view.hpp"

#include "editor/app/canvas_typing.hpp"
#include "engine/geometry/sutherland_hodgman.hpp"

namespace rastrum::editor {
namespace {

ImGuiID canvasField() { return ImGui::GetID("typing"); }

} // namespace

void takeCanvasTyping(Ui& ui) {
    Editor& editor = ui.editor;
    const bool popup = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    const bool had = ui.keyboard.isWith(canvasField());
    if (had && !popup) {
        typeOnCanvas(editor, std::exchange(ui.input.typed, {}));
        std::erase_if(ui.input.chords, [&](const std::string& chord) { return pressOnCanvas(editor, chord); });
    }
    if (editor.tool().typing() == nullptr || popup) {
        if (had) ui.keyboard.release();
        return;
    }
    ui.keyboard.noteField(canvasField());
    if (!ui.keyboard.isTaken()) ui.keyboard.give(canvasField());
}

void drawCanvasTyping(const CanvasPainter& painter) {
    Ui& ui = painter.ui;
    const Typing* const typing = ui.editor.tool().typing();
    if (typing == nullptr) return;
    const ImU32 wash = (ui.theme.accent & ~IM_COL32_A_MASK) | IM_COL32(0, 0, 0, 80);
    for (const std::array<Point, 4>& corners : typing->highlights) {
        std::vector<ImVec2> seen;
        for (const Point p : sutherlandHodgman({corners.begin(), corners.end()}, painter.visible()))
            seen.push_back(painter.toScreen(p));
        ImGui::GetWindowDrawList()->AddConvexPolyFilled(seen.data(), static_cast<int>(seen.size()), wash);
    }
    if (!ui.keyboard.isWith(canvasField())) return;
    painter.line(typing->caret, ui.theme.accent, ui.px(2));
    ui.keyboard.caret =
        nearestPixel(toPoint(painter.toScreen(painter.visible().clamp(typing->caret.to)) + ui.px(0, 2)));
}

} // namespace rastrum::editor
