#include "editor/styles/dash_patterns.hpp"
#include "editor/ui/bars/bars.hpp"
#include "editor/ui/lettering/font_fields.hpp"
#include "editor/ui/pickers/align_buttons.hpp"
#include "editor/ui/pickers/stroke_pickers.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/color_field.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

void drawStroke(Ui& ui, Style& pen, bool withWidth) {
    caption(ui, tr("Stroke"));
    if (colorSwatch(ui, "stroke", pen.color)) setPlainColor(pen, pen.color);
    if (!withWidth) return;
    ImGui::SameLine();
    ImGui::SetNextItemWidth(ui.px(64));
    numberField(ui, "width", pen.width, {0, limits::strokeWidth, " px"});
    tooltip(ui, tr("Width"), tr("drag, or click and type"));
    ImGui::SameLine(0, ui.px(4));
    if (const StyleChange change = dashPicker(ui, pen, false, ui.px(64))) change(pen);

    // A tool whose icon is a closed shape draws closed shapes, which have no ends.
    const ToolEntry& tool = ui.editor.toolbox.chosen();
    const bool isClosed = hasOutline(tool.icon.shape) && !partsThatMatter(tool.icon.shape, {}).arrows;
    if (isClosed || std::ranges::count(tool.controls, Control::Heads) > 0) return;
    ImGui::SameLine(0, ui.px(4));
    if (Arrows arrows = pen.details->arrows; arrowPicker(ui, arrows, false, ui.px(64)))
        pen.details.set(&StyleDetails::arrows, arrows);
}

/// With a switch, choosing a colour turns filling on.
void drawFill(Ui& ui, ToolOptions& options, bool withSwitch) {
    bool filled = options.pen.fill.has_value();
    options.keptFill = options.fillColor();
    if (withSwitch) {
        ImGui::Checkbox(tr("Fill"), &filled);
        ImGui::SameLine();
    } else {
        caption(ui, tr("Fill"));
    }
    if (colorSwatch(ui, "fill", options.keptFill) && withSwitch) filled = true;
    if (const auto fill = filled ? std::optional(options.keptFill) : std::nullopt; fill != options.pen.fill)
        setPlainFill(options.pen, fill);
}

void drawSplineDegree(Ui& ui, CurveKind& kind) {
    bool quadratic = kind == CurveKind::QuadraticSpline;
    segmented(ui, "degree", quadratic, std::array{tr("Cubic"), tr("Quadratic")});
    kind = quadratic ? CurveKind::QuadraticSpline : CurveKind::CubicSpline;
}

template <class Number> void drawNumber(Ui& ui, const char* title, Number& value, const NumberRule& rule) {
    caption(ui, title);
    ImGui::SetNextItemWidth(ui.px(60));
    numberField(ui, title, value, rule);
}

void addArcControls(Ui& ui, Flow& flow, ToolOptions& options) {
    flow.add([&] {
        segmented(ui, "closure", options.arcClosure, std::array{trIn("arc", "Open"), tr("Chord"), tr("Pie")});
    });
    flow.add([&] { drawNumber(ui, tr("Start"), options.arcStart, {-360, 360, "°"}); });
    flow.add([&] { drawNumber(ui, tr("Sweep"), options.arcSweep, {-360, 360, "°"}); }, false);
}

void drawClipWindow(Ui& ui, std::optional<Box>& clipWindow) {
    Box window = clipWindow.value_or(Box{{}, {}});
    caption(ui, trIn("window", "From"));
    const bool lowTyped = pointField(ui, "low", window.low, ui.px(116));
    ImGui::SameLine();
    caption(ui, trIn("window", "to"));
    if (pointField(ui, "high", window.high, ui.px(116)))
        clipWindow = {Box{{-limits::coordinate, -limits::coordinate}, window.high}.clamp(window.low), window.high};
    if (lowTyped)
        clipWindow = {window.low, Box{window.low, {limits::coordinate, limits::coordinate}}.clamp(window.high)};
}

void drawClipButtons(Ui& ui, bool hasWindow) {
    const bool all = ui.editor.document().selection.empty();
    ImGui::BeginDisabled(!hasWindow);
    if (primaryButton(ui, all ? tr("Clip Everything") : tr("Clip Selection")))
        ui.later([](Editor& e) { pressKey(e, "Enter"); });
    ImGui::EndDisabled();
    tooltip(ui, hasWindow ? "Enter" : tr("Drag out a window first"));
    if (all) return;
    ImGui::SameLine();
    actionButton(ui, "Select None", tr("Select None"));
}

void addClipControls(Ui& ui, Flow& flow, Toolbox& toolbox) {
    flow.add([&] {
        segmented(ui, "lines", toolbox.options.lineClipAlgorithm, std::array{"Cohen–Sutherland", "Liang–Barsky"});
    });
    tooltip(ui, tr("For lines"));
    flow.add([&] {
        ClipAlgorithm& algorithm = toolbox.options.polygonClipAlgorithm;
        bool bridges = algorithm == ClipAlgorithm::SutherlandHodgman;
        segmented(ui, "polygons", bridges, std::array{"Weiler–Atherton", "Sutherland–Hodgman"});
        algorithm = bridges ? ClipAlgorithm::SutherlandHodgman : ClipAlgorithm::WeilerAtherton;
    });
    tooltip(
        ui,
        tr("For polygons. Weiler–Atherton leaves separate pieces; Sutherland–Hodgman bridges them along the window."));
    flow.add([&] { drawClipWindow(ui, toolbox.clip.window); });
    flow.add([&] { drawClipButtons(ui, toolbox.clip.window.has_value()); });
}

void drawActionButtons(Ui& ui, std::initializer_list<const char*> labels) {
    for (const char* label : labels) {
        if (label != *labels.begin()) ImGui::SameLine(0, ui.px(4));
        actionButton(ui, label);
    }
}

void addControl(Ui& ui, Flow& flow, Control control) {
    ToolOptions& options = ui.editor.toolbox.options;
    switch (control) {
    case Control::SelectionButtons:
        flow.add([&] {
            drawActionButtons(
                ui, {"Duplicate", "Delete", "Rotate Left 15°", "Rotate Right 15°", "Bring Forward", "Send Backward"});
        });
        flow.add([&] { actionButton(ui, "Algorithm View", tr("Step Through the Algorithm")); });
        if (ui.editor.document().selection.keys().size() > 1) flow.add([&] { drawAlignButtons(ui); });
        return;
    case Control::LineAlgorithm:
        return flow.add([&] { segmented(ui, "algorithm", options.lineAlgorithm, lineAlgorithmLabels); });
    case Control::SplineDegree: return flow.add([&] { drawSplineDegree(ui, options.splineKind); });
    case Control::Stroke:
    case Control::StrokeColor: return flow.add([&] { drawStroke(ui, options.pen, control == Control::Stroke); });
    case Control::Joins:
        if (options.pen.width > 1) flow.add([&] { segmented(ui, "join", options.pen.join, joinLabels); }, false);
        return;
    case Control::Fill:
    case Control::FillColor: return flow.add([&] { drawFill(ui, options, control == Control::Fill); });
    case Control::Antialias: return flow.add([&] { ImGui::Checkbox(tr("Anti-alias"), &options.pen.antialias); });
    case Control::ThinCorners:
        return flow.add([&] {
            ImGui::Checkbox(tr("Thin corners"), &options.thinCorners);
            tooltip(ui, tr("Leave out the corner pixel of each L, for an even freehand line"));
        });
    case Control::Connectivity:
        return flow.add([&] { segmented(ui, "connectivity", options.connectivity, connectivityLabels); });
    case Control::Tolerance:
        return flow.add([&] {
            caption(ui, tr("Tolerance"));
            ImGui::SetNextItemWidth(ui.px(56));
            numberField(ui, "tolerance", options.floodTolerance, {0, 255});
            tooltip(ui, tr("How far each channel may be from the clicked pixel's"));
        });
    case Control::Clip: return addClipControls(ui, flow, ui.editor.toolbox);
    case Control::Heads:
        return flow.add([&] {
            segmented(ui, "heads", options.arrowAtBothEnds, std::array{tr("One head"), tr("Two heads")});
        });
    case Control::CornerRadius:
        return flow.add([&] { drawNumber(ui, tr("Radius"), options.cornerRadius, {0, limits::coordinate, " px"}); });
    case Control::Arc: return addArcControls(ui, flow, options);
    case Control::NodeButtons:
        flow.add([&] { actionButton(ui, "Make Corner", tr("Corner")); });
        flow.add([&] { actionButton(ui, "Make Smooth", tr("Smooth")); }, false);
        flow.add([&] { actionButton(ui, "Add Nodes", tr("Add")); });
        return flow.add([&] { actionButton(ui, "Remove Nodes", tr("Remove")); }, false);
    case Control::Text: return addTextControls(ui, flow);
    case Control::Gradient:
        flow.add([&] { segmented(ui, "course", options.radialGradient, std::array{tr("Linear"), tr("Radial")}); });
        return flow.add([&] {
            segmented(ui, "paint", options.gradientOnStroke, std::array{tr("Fill"), tr("Stroke")});
        });
    case Control::EraserSize:
        return flow.add([&] { drawNumber(ui, tr("Size"), options.eraserSize, {1, limits::strokeWidth, " px"}); });
    }
}

} // namespace

float drawOptionsBar(Ui& ui) {
    const ImVec2 start = ImGui::GetCursorPos();
    const float buttons = 3 * ImGui::GetFrameHeight() + 2 * ui.px(4);
    alignRight(buttons);
    drawActionButtons(ui, {"Undo", "Redo", "Command Palette…"});
    ImGui::SetCursorPos(start);

    const ToolEntry& tool = ui.editor.toolbox.chosen();
    ImGui::PushID(&tool);
    Flow flow(ui, ImGui::GetContentRegionAvail().x - buttons - ui.px(8));
    flow.add([&] {
        ImGui::AlignTextToFramePadding();
        heading(ui, tr(tool.name));
    });
    Style& pen = ui.editor.toolbox.options.pen;
    const Style before = pen;
    for (const Control control : tool.controls) addControl(ui, flow, control);
    keepDashPattern(before, pen);
    ImGui::PopID();
    return ImGui::GetItemRectMax().y - ImGui::GetWindowPos().y + start.y;
}

} // namespace rastrum::editor
