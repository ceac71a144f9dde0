#include "editor/ui/panels/inspector.hpp"

#include "editor/editing/transforms.hpp"
#include "editor/styles/dash_patterns.hpp"
#include "editor/ui/panels/paint_fields.hpp"
#include "editor/ui/panels/shape_fields.hpp"
#include "editor/ui/panels/stroke_fields.hpp"
#include "editor/ui/panels/text_fields.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

void drawCanvas(Ui& ui) {
    Canvas canvas = ui.editor.document().shown().canvas();
    const Canvas before = canvas;
    heading(ui, tr("Canvas"));
    for (const auto& [label, side] : {std::pair{tr("Width"), &canvas.width}, {tr("Height"), &canvas.height}}) {
        fieldRow(ui, label);
        numberField(ui, label, *side, {1, limits::canvasSide, " px"});
    }
    fieldRow(ui, tr("Colour"));
    colorRow(ui, "background", canvas.background, false);
    segmented(ui, "origin", canvas.origin, std::array{tr("Top left"), tr("Bottom left")}, fieldRow(ui, tr("Origin")));
    if (canvas != before) ui.later([canvas](Editor& e) { adjustCanvas(e.document(), canvas); });
}

/// `property` gives a pointer to the value in a primitive, or null if the primitive has none.
template <class Value> using Property = Value* (*)(Primitive&);

template <class Value>
std::optional<SharedValue<Value>> sharedProperty(const Editor& editor, Property<Value> property) {
    // The same function serves to read and to write; here it only reads.
    return sharedValue<Value>(editor.document(),
                              [=](const Primitive& p) { return property(const_cast<Primitive&>(p)); });
}

template <class Value> void setLater(Ui& ui, const char* change, Property<Value> property, Value value) {
    adjustLater(ui, change, [=](Primitive& p) {
        const Style before = p.style;
        if (Value* own = property(p)) *own = value;
        keepDashPattern(before, p.style);
    });
}

template <class Value, std::size_t Count>
void choiceRow(Ui& ui, const char* label, const char* change, const std::array<const char*, Count>& labels,
               Property<Value> property) {
    const std::optional<SharedValue<Value>> shared = sharedProperty(ui.editor, property);
    if (!shared) return;
    int choice = shared->mixed ? -1 : static_cast<int>(shared->value);
    if (segmented(ui, label, choice, std::span<const char* const>(labels), fieldRow(ui, label)))
        setLater(ui, change, property, static_cast<Value>(choice));
}

void drawWidth(Ui& ui) {
    const Property<double> width = [](Primitive& p) { return hasOutline(p.shape) ? &p.style.width : nullptr; };
    auto shared = sharedProperty(ui.editor, width);
    if (!shared) return;
    fieldRow(ui, tr("Width"));
    if (sliderField(ui, "width", shared->value, {0, 40}, {0, limits::strokeWidth, shared->mixed ? "…" : ""}))
        setLater(ui, phrase("Change width"), width, shared->value);
}

template <class Kind, class Value> Value* memberOf(Primitive& primitive, Value Kind::*member) {
    Kind* const shape = std::get_if<Kind>(&primitive.shape);
    return shape != nullptr ? &(shape->*member) : nullptr;
}

void drawChoices(Ui& ui) {
    choiceRow(
        ui, tr("Edges"), phrase("Change anti-aliasing"), std::array{tr("Crisp"), tr("Anti-aliased")},
        +[](Primitive& p) { return canBeClipped(p.shape) ? &p.style.antialias : nullptr; });
    choiceRow(
        ui, tr("Algorithm"), phrase("Change algorithm"), lineAlgorithmLabels,
        +[](Primitive& p) { return lineAlgorithmOf(p.shape); });
    choiceRow(
        ui, tr("Joins"), phrase("Change joins"), joinLabels,
        +[](Primitive& p) { return partsThatMatter(p.shape, p.style).join ? &p.style.join : nullptr; });
    choiceRow(
        ui, tr("Curve"), phrase("Change curve"), std::array{tr("Bézier"), tr("B-spline"), tr("Quadratic")},
        +[](Primitive& p) { return memberOf(p, &Curve::kind); });
    choiceRow(
        ui, tr("Closure"), phrase("Change closure"), std::array{trIn("arc", "Open"), tr("Chord"), tr("Pie")},
        +[](Primitive& p) { return memberOf(p, &EllipseArc::closure); });
    choiceRow(
        ui, tr("Spreads"), phrase("Change connectivity"), connectivityLabels,
        +[](Primitive& p) { return memberOf(p, &FloodFill::connectivity); });
}

void drawTolerance(Ui& ui) {
    const Property<std::uint8_t> tolerance = [](Primitive& p) { return memberOf(p, &FloodFill::tolerance); };
    const auto shared = sharedProperty(ui.editor, tolerance);
    if (!shared) return;
    double value = shared->value;
    fieldRow(ui, tr("Tolerance"));
    if (sliderField(ui, "tolerance", value, {0, 255}, {0, 255, "", true}))
        setLater(ui, phrase("Change tolerance"), tolerance, static_cast<std::uint8_t>(value));
}

void drawStyle(Ui& ui) {
    if (!section(ui, phrase("Style"))) return;
    drawPaint(ui, Paint::Stroke);
    drawWidth(ui);
    drawDashesAndArrows(ui);
    drawPaint(ui, Paint::Fill);
    drawChoices(ui);
    drawTolerance(ui);
    drawOpacityAndMask(ui);
    drawStyleDetails(ui);
}

} // namespace

void Inspector::drawExtent(Ui& ui) {
    if (!section(ui, phrase("Position and size"))) return;
    Document& document = ui.editor.document();
    if (document.gesture.adjustment != "Move" && document.gesture.adjustment != "Scale")
        extent_ = extentOfSelection(document);
    const Extent now = document.gesture.adjustment.empty() ? extent_ : extentOfSelection(document);
    if (now.box.empty()) return text(ui, tr("Nothing here can move."), ui.theme.muted);
    const auto adjust = [&](const Result<Transform>& transform) {
        if (!transform) return complain(document, transform.failure());
        document.selection.pivot.reset();
        ui.later([transform = *transform](Editor& e) { adjustTransform(e.document(), transform); });
    };

    Point position = now.box.low;
    if (pointField(ui, "position", position, fieldRow(ui, tr("Position"))))
        adjust(Transform{Transform::Kind::Translate, settle(position - extent_.box.low)});

    bool& keepsRatio = ui.editor.settings.keepsRatio;
    const float width = fieldRow(ui, tr("Size"));
    const ImVec2 fields = ImGui::GetCursorPos();
    ImGui::SetCursorPosX(fields.x - ImGui::GetFrameHeight() - ui.px(4));
    if (toggleButton(ui, icon::linked, keepsRatio)) keepsRatio = !keepsRatio;
    tooltip(ui, tr("Keep the proportions"));
    ImGui::SetCursorPos(fields);
    Point size = now.size();
    if (!pointField(ui, "size", size, width, {.least = 1}, {"w", "h"})) return;
    // The side that is not being edited may have followed the other, and is not what the user asks for.
    if (size.x != now.size().x) adjust(scaleToSize(extent_, {size.x, extent_.size().y}, keepsRatio));
    else if (size.y != now.size().y) adjust(scaleToSize(extent_, {extent_.size().x, size.y}, keepsRatio));
}

void Inspector::drawTransform(Ui& ui) {
    if (!section(ui, phrase("Transform"), false)) return;
    Editor& editor = ui.editor;
    Document& document = editor.document();
    if (document.gesture.adjustment.empty()) {
        if (offset_ != Point()) document.selection.pivot.reset();
        offset_ = shear_ = {};
        degrees_ = 0;
        factor_ = 1;
        if (!editor.tool().isBusy()) pivot_ = pivotOf(document);
    }
    const auto adjust = [&](Transform::Kind kind, Point amount) {
        if (kind != Transform::Kind::Translate) document.selection.pivot = pivot_;
        ui.later(
            [transform = Transform{kind, amount, pivot_}](Editor& e) { adjustTransform(e.document(), transform); });
    };

    if (pointField(ui, "offset", offset_, fieldRow(ui, tr("Move by")))) adjust(Transform::Kind::Translate, offset_);
    fieldRow(ui, tr("Turn by"));
    if (sliderField(ui, "angle", degrees_, {-180, 180}, {.unit = "°"})) adjust(Transform::Kind::Rotate, {degrees_, 0});
    fieldRow(ui, tr("Scale by"));
    if (sliderField(ui, "scale", factor_, {0.2, 5, true}, {.unit = "×", .step = 0.01}))
        adjust(Transform::Kind::Scale, {factor_, factor_});
    if (pointField(ui, "shear", shear_, fieldRow(ui, tr("Shear by")), {.step = 0.01}))
        adjust(Transform::Kind::Shear, shear_);
    if (pointField(ui, "pivot", pivot_, fieldRow(ui, tr("Pivot")))) document.selection.pivot = pivot_;
}

void Inspector::draw(Ui& ui) {
    const Document& document = ui.editor.document();
    const std::optional<Key> single = document.selection.single();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(8, 4));
    ImGui::BeginDisabled(document.moment().has_value());
    if (document.selection.empty()) {
        drawCanvas(ui);
    } else {
        const Primitive& first = document.shown().at(*document.selection.keys().begin());
        heading(ui, single ? shortened(first.id, 20)
                           : trCount(document.selection.keys().size(), "{} primitive", "{} primitives"));
        if (single) {
            ImGui::SameLine();
            const std::string kind(tr(kindName(first.shape)));
            text(ui, first.locked ? tr("locked {}", kind) : kind, ui.theme.muted);
        }
        drawTextFields(ui);
        drawStyle(ui);
        ImGui::BeginDisabled(single && isLocked(document.shown(), *single));
        drawExtent(ui);
        drawTransform(ui);
        if (single && !document.shown().isGroup(*single)) drawShapeFields(ui, first.shape);
        ImGui::EndDisabled();
    }
    ImGui::EndDisabled();
    ImGui::PopStyleVar();
}

} // namespace rastrum::editor
