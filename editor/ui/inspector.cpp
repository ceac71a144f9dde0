#include "editor/ui/inspector.hpp"

#include "editor/core/editing.hpp"
#include "editor/ui/shape_fields.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

bool colorRow(Ui& ui, const char* id, Color& color) {
    const bool changed = colorSwatch(ui, id, color);
    ImGui::SameLine();
    text(ui,
         fmt::format("#{:02X}{:02X}{:02X}{}", color.r, color.g, color.b,
                     color.a == 255 ? "" : fmt::format("  {}%", (color.a * 100 + 127) / 255)),
         ui.theme.muted);
    return changed;
}

void drawCanvas(Ui& ui) {
    Canvas canvas = ui.editor.document().shown().canvas();
    const Canvas before = canvas;
    heading(ui, "Canvas");
    for (const auto& [label, side] : {std::pair{"Width", &canvas.width}, {"Height", &canvas.height}}) {
        double value = *side;
        fieldRow(ui, label);
        if (numberField(fmt::format("##{}", label).c_str(), value, "%.0f px", 1, 1, limits::canvasSide))
            *side = nearestWhole(value);
    }
    fieldRow(ui, "Colour");
    colorRow(ui, "background", canvas.background);
    segmented(ui, "origin", canvas.origin, std::array{"Top left", "Bottom left"}, fieldRow(ui, "Origin"));
    if (canvas != before) ui.later([canvas](Editor& e) { adjustCanvas(e, canvas); });
}

template <class Wanted> const Primitive* firstSelected(const Editor& editor, Wanted&& wanted) {
    const Document& document = editor.document();
    for (const Key key : document.selection.keys()) {
        if (wanted(document.shown().at(key).shape)) return &document.shown().at(key);
    }
    return nullptr;
}

template <class Value> void setStyle(Ui& ui, const char* label, Value Style::*property, Value value) {
    adjustLater(ui, label, [=](Primitive& p) { p.style.*property = value; });
}

void drawFill(Ui& ui, const Style& style) {
    bool filled = style.fill.has_value();
    Color fill = style.fill.value_or(ui.editor.options.fill);
    fieldRow(ui, "Fill");
    bool changed = ImGui::Checkbox("##filled", &filled);
    ImGui::SameLine();
    if (!filled) text(ui, "None", ui.theme.muted);
    else changed = colorRow(ui, "fill", fill) || changed;
    if (!changed) return;
    adjustLater(ui, "Change fill", [=](Primitive& p) {
        if (canBeFilled(p.shape)) p.style.fill = filled ? std::optional(fill) : std::nullopt;
    });
}

/// Each field shows the first selected primitive that has the property, and sets it on all that do.
void drawStyle(Ui& ui) {
    const Editor& editor = ui.editor;
    if (const Primitive* colored = firstSelected(
            editor, [](const Shape& s) { return hasOutline(s) || std::holds_alternative<FloodFill>(s); })) {
        Color color = colored->style.color;
        fieldRow(ui, hasOutline(colored->shape) ? "Stroke" : "Colour");
        if (colorRow(ui, "stroke", color)) setStyle(ui, "Change colour", &Style::color, color);
    }
    const Primitive* const outlined = firstSelected(editor, hasOutline);
    if (outlined == nullptr) return;
    Style style = outlined->style;
    fieldRow(ui, "Width");
    if (sliderField(ui, "width", style.width, "%.4g", 0, 40))
        setStyle(ui, "Change width", &Style::width, std::clamp(style.width, 0.0, limits::strokeWidth));
    if (const Primitive* fillable = firstSelected(editor, canBeFilled)) drawFill(ui, fillable->style);
    if (segmented(ui, "edges", style.antialias, std::array{"Crisp", "Anti-aliased"}, fieldRow(ui, "Edges")))
        setStyle(ui, "Change anti-aliasing", &Style::antialias, style.antialias);

    const Primitive* const straight =
        firstSelected(editor, [](const Shape& s) { return lineAlgorithmOf(s) != nullptr; });
    if (straight == nullptr) return;
    LineAlgorithm algorithm = *lineAlgorithmOf(straight->shape);
    if (segmented(ui, "algorithm", algorithm, lineAlgorithmLabels, fieldRow(ui, "Algorithm"))) {
        adjustLater(ui, "Change algorithm", [algorithm](Primitive& p) {
            if (LineAlgorithm* own = lineAlgorithmOf(p.shape)) *own = algorithm;
        });
    }
    const Primitive* const cornered = firstSelected(
        editor, [](const Shape& s) { return lineAlgorithmOf(s) != nullptr && !std::holds_alternative<Line>(s); });
    Join join = cornered != nullptr ? cornered->style.join : Join::Round;
    if (cornered != nullptr && segmented(ui, "join", join, joinLabels, fieldRow(ui, "Joins")))
        setStyle(ui, "Change joins", &Style::join, join);
}

void drawKinds(Ui& ui) {
    if (const Primitive* found =
            firstSelected(ui.editor, [](const Shape& s) { return std::holds_alternative<Curve>(s); })) {
        CurveKind kind = std::get<Curve>(found->shape).kind;
        if (segmented(ui, "curve", kind, std::array{"Bézier", "Cubic", "Quadratic"}, fieldRow(ui, "Curve"))) {
            adjustShapes<Curve>(ui, "Change curve", [kind](Curve& curve) { curve.kind = kind; });
        }
    }
    if (const Primitive* found =
            firstSelected(ui.editor, [](const Shape& s) { return std::holds_alternative<FloodFill>(s); })) {
        Connectivity connectivity = std::get<FloodFill>(found->shape).connectivity;
        if (segmented(ui, "connectivity", connectivity, connectivityLabels, fieldRow(ui, "Spreads"))) {
            adjustShapes<FloodFill>(ui, "Change connectivity",
                                    [connectivity](FloodFill& flood) { flood.connectivity = connectivity; });
        }
    }
}

} // namespace

void Inspector::drawTransform(Ui& ui) {
    Editor& editor = ui.editor;
    Document& document = editor.document();
    if (editor.adjustment.empty()) {
        const std::tuple now{document.serial, document.selection.revision(), document.history().state()};
        const bool changed = std::exchange(travelOf_, now) != now;
        const bool ownChange = std::exchange(transforming_, false);
        if (changed && ownChange && document.selection.pivot)
            *document.selection.pivot = *document.selection.pivot + shown_.offset - committed_.offset;
        shown_ = committed_ = !changed ? committed_ : ownChange ? shown_ : Travel();
        if (!editor.tool->isBusy()) pivot_ = pivotOf(editor);
    }
    const auto adjust = [&](Transform::Kind kind, Point amount) {
        transforming_ = true;
        if (kind != Transform::Kind::Translate) document.selection.pivot = pivot_;
        ui.later([transform = Transform{kind, amount, pivot_}](Editor& e) { adjustTransform(e, transform); });
    };

    section(ui, "Transform");
    if (pointField(ui, "offset", shown_.offset, fieldRow(ui, "Move")))
        adjust(Transform::Kind::Translate, shown_.offset - committed_.offset);
    fieldRow(ui, "Angle");
    if (sliderField(ui, "angle", shown_.degrees, "%.4g°", -180, 180))
        adjust(Transform::Kind::Rotate, {shown_.degrees - committed_.degrees, 0});
    fieldRow(ui, "Scale");
    // A factor of 0 could not be taken back, and it is what "0.5" is while it is being typed.
    if (double factor = shown_.factor; sliderField(ui, "scale", factor, "%.3g×", 0.2, 5, true) && factor != 0) {
        shown_.factor = factor;
        adjust(Transform::Kind::Scale, Point{1, 1} * (factor / committed_.factor));
    }
    if (pointField(ui, "pivot", pivot_, fieldRow(ui, "Pivot"))) document.selection.pivot = pivot_;
}

void Inspector::draw(Ui& ui) {
    const Document& document = ui.editor.document();
    const std::optional<Key> single = document.selection.single();
    ImGui::BeginDisabled(document.moment().has_value());
    if (document.selection.empty()) {
        drawCanvas(ui);
    } else {
        const Primitive& first = document.shown().at(*document.selection.keys().begin());
        heading(ui, single ? shortened(first.id, 20) : counted(document.selection.keys().size(), "primitive"));
        if (single) {
            ImGui::SameLine();
            text(ui, fmt::format("{}{}", first.locked ? "locked " : "", kindName(first.shape)), ui.theme.muted);
        }
        drawStyle(ui);
        drawKinds(ui);
        ImGui::BeginDisabled(single && first.locked);
        drawTransform(ui);
        if (single) drawShapeFields(ui, first.shape);
        ImGui::EndDisabled();
    }
    ImGui::EndDisabled();
}

} // namespace rastrum::editor
