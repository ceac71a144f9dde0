#include "editor/ui/canvas/canvas_view.hpp"

#include "editor/editing/enclosed_fills.hpp"
#include "editor/editing/group_edits.hpp"
#include "editor/teaching/comparing.hpp"
#include "editor/tools/gizmo.hpp"
#include "editor/ui/canvas/actual_size.hpp"
#include "editor/ui/canvas/lining_overlay.hpp"
#include "editor/ui/canvas/typing_view.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/picking.hpp"

namespace rastrum::editor {
namespace {

/// Finishes a shape that is being drawn, or else opens the menu for what is under the pointer.
void rightClick(Editor& editor) {
    if (editor.tool().isBusy()) return pressKey(editor, "Enter");
    Document& document = editor.document();
    const std::optional<Key> key = pick(document.shown(), document.picture().floodAreas(), editor.toolbox.pointer->at,
                                        editor.document().viewport.screenPixels(pickSlack));
    if (key && !document.selection.contains(selectableFor(document, *key)))
        document.selection.set(selectableFor(document, *key));
    ImGui::OpenPopup("context");
}

void drawNotice(Ui& ui) {
    const Notice& notice = ui.editor.document().notice;
    if (notice.text.empty()) return;
    const ImVec2 view = ImGui::GetWindowSize();
    const float width = std::min(ImGui::CalcTextSize(displayed(ui, notice.text).c_str()).x + 1, view.x - ui.px(40));
    const ImVec2 low = ImGui::GetWindowPos() + ImVec2{std::floor((view.x - width) / 2), view.y - ui.px(38)};
    const ImVec2 high = low + ImVec2{width, ImGui::GetFontSize()};
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(low - ui.px(12, 9), high + ui.px(12, 9), ui.theme.popup, ui.px(8));
    list.AddRect(low - ui.px(12, 9), high + ui.px(12, 9), notice.isProblem ? ui.theme.warning : ui.theme.line,
                 ui.px(8));
    drawText(ui, low, ui.theme.text, notice.text, width);
}

/// A picture that does not fit in memory is undone, so that the window lives on.
const Image* pictureToShow(Document& document) {
    try {
        return &document.picture().image();
    } catch (const std::bad_alloc&) {
        const bool preview = document.history().isOpen();
        document.cancelGesture();
        if (!preview) document.undo();
        complain(document, {tr("There is not enough memory to draw that, so it has been undone.")});
        return nullptr;
    }
}

} // namespace

void CanvasView::handleWheel(Ui& ui, Point corner) {
    Editor& editor = ui.editor;
    const ImGuiIO& io = ImGui::GetIO();
    Viewport& viewport = editor.document().viewport;
    if (io.MouseWheelH != 0) viewport.pan({io.MouseWheelH * ui.px(40), 0});
    // A touchpad sends fractions of a notch.
    wheel_ += io.MouseWheel;
    const auto notches = static_cast<int>(wheel_);
    wheel_ -= static_cast<float>(notches);
    if (notches == 0) return;
    if ((!io.KeyShift && !io.KeyAlt) || editor.tool().isBusy() || editor.document().selection.empty()) {
        viewport.zoomAbout(toPoint(io.MousePos) - corner, steppedZoom(viewport.zoom, notches));
    } else if (io.KeyShift) {
        transformSelection(editor.document(),
                           {Transform::Kind::Rotate, {-5.0 * notches, 0}, pivotOf(editor.document())});
    } else {
        const double factor = std::pow(1.1, notches);
        transformSelection(editor.document(), {Transform::Kind::Scale, {factor, factor}, pivotOf(editor.document())});
    }
}

void CanvasView::handlePointer(Ui& ui, Point corner) {
    Editor& editor = ui.editor;
    const ImGuiIO& io = ImGui::GetIO();
    const bool hovered = ImGui::IsItemHovered();
    const bool wasHeld = std::exchange(held_, ImGui::IsItemActive());
    editor.snap.reset();
    if ((!hovered && !held_ && !wasHeld) || !ImGui::IsMousePosValid()) return editor.toolbox.pointer.reset();
    if (hovered) handleWheel(ui, corner);

    Document& document = editor.document();
    const auto pointerAt = [&](Point screen) {
        const Point at = document.viewport.toCanvas(document.shown().canvas(), screen + Point{0.5, 0.5} - corner);
        return Pointer{Box{{}, {}}.grown(limits::coordinate).clamp(at), io.KeyShift, io.KeyAlt,
                       ui.input.isDoubleClick(), io.KeyCtrl};
    };
    const std::optional<Pointer> before =
        std::exchange(editor.toolbox.pointer, withSnapping(editor, pointerAt(toPoint(io.MousePos))));
    const Pointer pointer = *editor.toolbox.pointer;
    if (held_ && !wasHeld) panning_ = ImGui::IsMouseDown(ImGuiMouseButton_Middle) || ui.input.spaceHeld;
    if (panning_) {
        if (wasHeld) document.viewport.pan(toPoint(io.MouseDelta));
        panning_ = held_;
        return;
    }

    if (editor.tool().followsPath()) {
        for (const Point passed : ui.input.pointerPath) editor.tool().move(editor.toolContext(), pointerAt(passed));
    }
    if (!before || before->at != pointer.at || before->shift != pointer.shift || before->alt != pointer.alt ||
        before->snapped != pointer.snapped)
        editor.tool().move(editor.toolContext(), pointer);
    if (hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
        document.finishAdjustment();
        editor.tool().press(editor.toolContext(), pointer);
    }
    if (wasHeld && ImGui::IsMouseReleased(ImGuiMouseButton_Left)) editor.tool().release(editor.toolContext(), pointer);
    if (hovered && !held_ && ImGui::IsMouseClicked(ImGuiMouseButton_Right)) rightClick(editor);
    if (document.gesture.adjustment.empty()) editor.tool().update(editor.toolContext());
}

void CanvasView::drawPictures(Ui& ui, Point corner) {
    Editor& editor = ui.editor;
    Document& document = editor.document();
    const Image* const image = pictureToShow(document);
    if (image == nullptr) return;
    warnOfLeaks(document);
    Region changed = document.takeChangedRegion();
    if (std::exchange(canvasSerial_, document.serial) != document.serial) changed = image->region();

    const Viewport& viewport = document.viewport;
    PictureLook look{corner + viewport.corner, viewport.zoom, ui.px(8)};
    if (viewport.zoom >= ui.px(8) && (editor.settings.pixelGrid || editor.algorithm.trace)) look.gridStrength = 0.11F;
    if (editor.algorithm.trace) look.fade = 0.82F;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const Box view = Box{corner, corner + viewport.size}.grown(2);
    const Point far = look.corner + centreOf({image->width, image->height}) * viewport.zoom;
    list.AddRect(toVec(view.clamp(look.corner - Point{1, 1})),
                 toVec(view.clamp(centreOf(nearestPixel(far)) + Point{1, 1})), ui.theme.hover);
    canvas_.draw(ui, *image, changed, look);

    if (!document.compared || !document.compared->difference || editor.algorithm.trace ||
        comparisonWasStopped(editor.desk))
        return;
    const ComparedPicture& overlay = *document.compared;
    const bool isNew = std::exchange(differenceSource_, overlay.difference).lock() != overlay.difference;
    look.opacity = overlay.opacity;
    difference_.draw(ui, *overlay.difference, isNew ? overlay.difference->region() : Region(), look);
}

bool CanvasView::draw(Ui& ui) {
    Editor& editor = ui.editor;
    const Point corner = toPoint(ImGui::GetWindowPos());
    Viewport& viewport = editor.document().viewport;
    viewport.size = toPoint(ImGui::GetWindowSize());
    if (viewport.keepsFitting) viewport.fit(editor.document().shown().canvas());

    ImGui::InvisibleButton("canvas", ImGui::GetWindowSize(),
                           ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonMiddle);
    attempt(editor.desk, [&] {
        handlePointer(ui, corner);
        takeCanvasTyping(ui);
    });
    if (ui.isSeen) drawPictures(ui, corner);

    const CanvasPainter painter(ui, corner);
    if (editor.settings.gridShown && ui.isSeen) drawGrid(painter, editor.settings.gridSpacing);
    if (editor.algorithm.trace && ui.isSeen) drawTrace(painter);
    else if (editor.document().moment()) drawMoment(painter);
    const Overlay overlay = editor.tool().overlay(editor.toolContext());
    painter.overlay(overlay);
    drawCanvasTyping(painter);
    if (editor.snap) drawSnap(painter, *editor.snap);
    if (editor.settings.actualSizePreview && ui.isSeen && !editor.algorithm.trace) drawActualSize(ui, canvas_);
    painter.drawLabels();

    drawNotice(ui);
    drawContextMenu(ui);

    if (!editor.toolbox.pointer) return false;
    const Cursor cursor = panning_ || ui.input.spaceHeld ? Cursor::Hand : overlay.cursor;
    constexpr std::array<ImGuiMouseCursor, 6> shapes{ImGuiMouseCursor_Arrow,    ImGuiMouseCursor_Arrow,
                                                     ImGuiMouseCursor_Hand,     ImGuiMouseCursor_ResizeEW,
                                                     ImGuiMouseCursor_ResizeNS, ImGuiMouseCursor_TextInput};
    ImGui::SetMouseCursor(shapes[static_cast<std::size_t>(cursor)]);
    return cursor == Cursor::Crosshair;
}

} // namespace rastrum::editor
