#include "editor/ui/bars/bars.hpp"
#include "editor/ui/widgets/widgets.hpp"

namespace rastrum::editor {
namespace {

void drawPenFill(Ui& ui) {
    Editor& editor = ui.editor;
    bool filled = editor.pen.fill.has_value();
    if (filled) editor.options.fill = *editor.pen.fill;
    ImGui::Checkbox("Fill", &filled);
    ImGui::SameLine();
    filled = colorSwatch(ui, "fill", editor.options.fill) || filled;
    editor.pen.fill = filled ? std::optional(editor.options.fill) : std::nullopt;
}

void drawPen(Ui& ui, bool canFill, bool hasCorners) {
    Style& pen = ui.editor.pen;
    caption(ui, "Stroke");
    colorSwatch(ui, "stroke", pen.color);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(ui.px(64));
    numberField("##width", pen.width, "%.4g px", 1, 0, limits::strokeWidth);
    tooltip(ui, "Width", "drag, or click and type");
    if (hasCorners && pen.width > 1) {
        ImGui::SameLine();
        segmented(ui, "join", pen.join, joinLabels);
    }
    if (canFill) {
        divider(ui);
        drawPenFill(ui);
    }
    divider(ui);
    ImGui::Checkbox("Anti-alias", &pen.antialias);
}

void drawClipOptions(Ui& ui) {
    ToolOptions& options = ui.editor.options;
    segmented(ui, "clip", options.clipAlgorithm, std::array{"Cohen–Sutherland", "Liang–Barsky"});
    tooltip(ui, "For lines. Polygons are always clipped by Sutherland–Hodgman.");
    divider(ui);
    Box window = options.clipWindow.value_or(Box{{}, {}});
    caption(ui, "From");
    const bool lowTyped = pointField(ui, "low", window.low, ui.px(116));
    ImGui::SameLine();
    caption(ui, "to");
    if (pointField(ui, "high", window.high, ui.px(116)))
        options.clipWindow = {Box{{-limits::coordinate, -limits::coordinate}, window.high}.clamp(window.low),
                              window.high};
    if (lowTyped)
        options.clipWindow = {window.low, Box{window.low, {limits::coordinate, limits::coordinate}}.clamp(window.high)};
    divider(ui);
    const bool all = ui.editor.document().selection.empty();
    ImGui::BeginDisabled(!options.clipWindow);
    if (primaryButton(ui, all ? "Clip Everything" : "Clip Selection"))
        ui.later([](Editor& e) { pressKey(e, "Enter"); });
    ImGui::EndDisabled();
    tooltip(ui, options.clipWindow ? "Enter" : "Drag out a window first");
    ImGui::SameLine();
    if (!all) actionButton(ui, "Select None", "Select None");
}

void drawSelectOptions(Ui& ui) {
    for (const char* label :
         {"Duplicate", "Delete", "Rotate Left 15°", "Rotate Right 15°", "Bring Forward", "Send Backward"}) {
        ImGui::PushID(label);
        actionButton(ui, label);
        ImGui::PopID();
        ImGui::SameLine(0, ui.px(4));
    }
    divider(ui);
    actionButton(ui, "Algorithm View", "Step Through the Algorithm");
}

void drawToolOptions(Ui& ui) {
    ToolOptions& options = ui.editor.options;
    const ToolKind tool = ui.editor.toolKind;
    switch (tool) {
    case ToolKind::Select: return drawSelectOptions(ui);
    case ToolKind::Clip: return drawClipOptions(ui);
    case ToolKind::Line:
    case ToolKind::Rectangle:
    case ToolKind::Polygon:
    case ToolKind::Pencil:
        segmented(ui, "algorithm", options.lineAlgorithm, lineAlgorithmLabels);
        divider(ui);
        return drawPen(ui, tool == ToolKind::Rectangle || tool == ToolKind::Polygon, tool != ToolKind::Line);
    case ToolKind::Circle:
    case ToolKind::Ellipse: return drawPen(ui, true, false);
    case ToolKind::Bezier: return drawPen(ui, false, false);
    case ToolKind::Spline: {
        bool quadratic = options.splineKind == CurveKind::QuadraticSpline;
        segmented(ui, "degree", quadratic, std::array{"Cubic", "Quadratic"});
        options.splineKind = quadratic ? CurveKind::QuadraticSpline : CurveKind::CubicSpline;
        divider(ui);
        return drawPen(ui, false, false);
    }
    case ToolKind::Bucket:
    case ToolKind::Picker:
        caption(ui, "Colour");
        colorSwatch(ui, "stroke", ui.editor.pen.color);
        divider(ui);
        if (tool == ToolKind::Picker) drawPenFill(ui);
        else segmented(ui, "connectivity", options.connectivity, connectivityLabels);
    }
}

} // namespace

void drawOptionsBar(Ui& ui) {
    ImGui::AlignTextToFramePadding();
    heading(ui, actionFor(ui.editor.toolKind).label);
    divider(ui);
    drawToolOptions(ui);
    ImGui::SameLine();
    alignRight(3 * ImGui::GetFrameHeight() + ui.px(8));
    for (const char* label : {"Undo", "Redo", "Command Palette…"}) {
        actionButton(ui, label);
        ImGui::SameLine(0, ui.px(4));
    }
}

} // namespace rastrum::editor
