#include "editor/ui/panels/stroke_fields.hpp"

#include "editor/styles/dash_patterns.hpp"
#include "editor/ui/panels/shape_fields.hpp"
#include "editor/ui/pickers/stroke_pickers.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

/// One of `StyleDetails`, and whether a shape has a use for it.
template <class Value> struct Detail {
    const char* label;
    const char* change;
    Value StyleDetails::*member;
    bool StyleParts::*matters;

    bool mattersTo(const Primitive& primitive) const {
        return partsThatMatter(primitive.shape, primitive.style).*matters;
    }

    std::optional<SharedValue<Value>> in(const Document& document) const {
        return sharedValue<Value>(
            document, [&](const Primitive& p) { return mattersTo(p) ? &(*p.style.details.*member) : nullptr; });
    }

    void setLater(Ui& ui, const Value& value) const {
        adjustLater(ui, change, [detail = *this, value](Primitive& p) {
            const Style before = p.style;
            if (detail.mattersTo(p)) p.style.details.set(detail.member, value);
            keepDashPattern(before, p.style);
        });
    }
};

template <class Value, std::size_t Count>
void detailChoice(Ui& ui, const Detail<Value>& detail, const std::array<const char*, Count>& labels) {
    const auto shared = detail.in(ui.editor.document());
    if (!shared) return;
    int choice = shared->mixed ? -1 : static_cast<int>(shared->value);
    if (segmented(ui, detail.label, choice, std::span<const char* const>(labels), fieldRow(ui, detail.label)))
        detail.setLater(ui, static_cast<Value>(choice));
}

void detailNumber(Ui& ui, const Detail<double>& detail, const NumberRule& rule) {
    auto shared = detail.in(ui.editor.document());
    if (!shared) return;
    fieldRow(ui, detail.label);
    if (numberField(ui, detail.label, shared->value, rule)) detail.setLater(ui, shared->value);
}

/// The style of the first selected primitive that has a use for the detail. There must be one.
template <class Value> const Style& firstStyle(const Document& document, const Detail<Value>& detail) {
    const Scene& scene = document.shown();
    return scene
        .at(*std::ranges::find_if(document.selection.keys(), [&](Key key) { return detail.mattersTo(scene.at(key)); }))
        .style;
}

} // namespace

void drawDashesAndArrows(Ui& ui) {
    const Document& document = ui.editor.document();
    const Detail<std::vector<double>> dashes{tr("Dashes"), phrase("Change dashes"), &StyleDetails::dashes,
                                             &StyleParts::dashes};
    const Detail<Arrows> arrows{tr("Arrows"), phrase("Change arrows"), &StyleDetails::arrows, &StyleParts::arrows};
    const auto sharedDashes = dashes.in(document);
    if (!sharedDashes) return;
    auto sharedArrows = arrows.in(document);
    const float room = fieldRow(ui, trIn("stroke", "Line"));
    const float width = sharedArrows ? std::floor((room - ui.px(4)) / 2) : room;
    if (const StyleChange change = dashPicker(ui, firstStyle(document, dashes), sharedDashes->mixed, width)) {
        adjustLater(ui, dashes.change, [dashes, change](Primitive& p) {
            if (dashes.mattersTo(p)) change(p.style);
        });
    }
    if (!sharedArrows) return;
    ImGui::SameLine(0, ui.px(4));
    if (arrowPicker(ui, sharedArrows->value, sharedArrows->mixed, width)) arrows.setLater(ui, sharedArrows->value);
}

void drawStyleDetails(Ui& ui) {
    detailNumber(ui,
                 {tr("Miter limit"), phrase("Change miter limit"), &StyleDetails::miterLimit, &StyleParts::miterLimit},
                 {.least = 1, .most = limits::miter, .step = 0.1});
    detailChoice(ui, Detail<Cap>{tr("Caps"), phrase("Change caps"), &StyleDetails::cap, &StyleParts::cap},
                 std::array{tr("Round"), tr("Butt"), tr("Square")});
    const Detail<Affine> nib{tr("Nib"), phrase("Make the nib round"), &StyleDetails::nib, &StyleParts::dashes};
    if (const auto shared = nib.in(ui.editor.document()); shared && (shared->mixed || shared->value != Affine())) {
        if (ImGui::Button(tr("Stretched: Make Round"), {fieldRow(ui, nib.label), 0})) nib.setLater(ui, {});
    }
    detailChoice(
        ui,
        Detail<FillRule>{tr("Fill rule"), phrase("Change fill rule"), &StyleDetails::fillRule, &StyleParts::fillRule},
        std::array{tr("Even-odd"), tr("Non-zero")});
}

} // namespace rastrum::editor
