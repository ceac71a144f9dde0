#include "editor/ui/panels/paint_fields.hpp"

#include "editor/editing/transforms.hpp"
#include "editor/ui/panels/shape_fields.hpp"
#include "editor/ui/pickers/stop_bar.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/color_field.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

enum class PaintKind : std::uint8_t { Plain, Linear, Radial };

void setPlainLater(Ui& ui, Paint paint, std::optional<Color> color) {
    adjustLater(ui, paint == Paint::Fill ? phrase("Change fill") : phrase("Change colour"), [=](Primitive& p) {
        if (!hasPaint(p.shape, paint)) return;
        if (paint == Paint::Fill) setPlainFill(p.style, color);
        else setPlainColor(p.style, *color);
    });
}

/// A new gradient brings its tool, so that its ends can be dragged at once.
void setKind(Editor& editor, Paint paint, PaintKind kind) {
    Document& document = editor.document();
    ToolOptions& options = editor.toolbox.options;
    const bool radial = kind == PaintKind::Radial;
    const Box box = selectionBox(document);
    adjustSelection(document, phrase("Change gradient"), [&](Primitive& p) {
        const Gradient* const old = gradientOf(p, paint);
        if (kind == PaintKind::Plain && paint == Paint::Fill) setPlainFill(p.style, p.style.fill);
        else if (kind == PaintKind::Plain) setPlainColor(p.style, p.style.color);
        else if (old == nullptr || old->isRadial() != radial)
            putGradient(
                p, paint,
                gradientOver(box.empty() ? tightBox(p.shape) : box, radial, stopsFor(p, paint, options.fillColor())));
    });
    if (kind == PaintKind::Plain) return;
    options.radialGradient = radial;
    options.gradientOnStroke = paint == Paint::Stroke;
    editor.toolbox.choose(toolNamed("Gradient"), document);
}

/// At the right end of the row.
void drawKindButton(Ui& ui, Paint paint, PaintKind now) {
    ImGui::SameLine();
    alignRight(ImGui::GetFrameHeight());
    if (toggleButton(ui, icon::gradient, now != PaintKind::Plain)) ImGui::OpenPopup("kinds");
    tooltip(ui, tr("Colour or gradient"));
    popupBelow(ui, "kinds", [&] {
        const std::array labels{tr("Plain colour"), tr("Linear gradient"), tr("Radial gradient")};
        for (const PaintKind kind : {PaintKind::Plain, PaintKind::Linear, PaintKind::Radial}) {
            if (ImGui::Selectable(labels[static_cast<std::size_t>(kind)], kind == now))
                ui.later([=](Editor& e) { setKind(e, paint, kind); });
        }
    });
}

void drawStops(Ui& ui, Paint paint, const Gradient& gradient, float width) {
    std::vector<GradientStop> stops = gradient.stops;
    std::size_t& chosen = ui.editor.document().selection.stop;
    std::size_t index = std::min(chosen, stops.size() - 1);
    const std::size_t shown = index;
    stopBar(ui, stops, index, width);
    drawKindButton(ui, paint, gradient.isRadial() ? PaintKind::Radial : PaintKind::Linear);

    const float room = fieldRow(ui, "");
    colorSwatch(ui, "stop", stops[index].color);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(room - ui.px(52) - ImGui::GetFrameHeight());
    if (double percent = std::round(stops[index].at * 1e4) / 100; numberField(ui, "at", percent, {0, 100, " %"}))
        index = moveStop(stops, index, percent / 100);
    ImGui::SameLine();
    if (iconButton(ui, "×", stops.size() > 2 ? tr("Remove this stop") : tr("A gradient needs two stops"),
                   stops.size() > 2))
        index = removeStop(stops, index);
    if (index != shown) chosen = index;
    Spread spread = gradient.spread;
    segmented(ui, "spread", spread, std::array{tr("Pad"), tr("Reflect"), tr("Repeat")}, fieldRow(ui, ""));
    if (stops == gradient.stops && spread == gradient.spread) return;
    adjustLater(ui, phrase("Change gradient"), [=](Primitive& p) {
        if (const Gradient* own = gradientOf(p, paint))
            putGradient(p, paint, {own->course, stops, spread, own->focus, own->focusRadius});
    });
}

} // namespace

bool colorRow(Ui& ui, const char* id, Color& color, bool mixed) {
    const bool changed = colorSwatch(ui, id, color);
    ImGui::SameLine();
    if (mixed) text(ui, tr("Mixed"), ui.theme.muted);
    else
        text(ui, hexText(color) + (color.a == 255 ? "" : fmt::format("  {}%", (color.a * 100 + 127) / 255)),
             ui.theme.muted);
    return changed;
}

void drawPaint(Ui& ui, Paint paint) {
    const Document& document = ui.editor.document();
    const bool isFill = paint == Paint::Fill;
    const auto stroke = sharedValue<Color>(
        document, [](const Primitive& p) { return hasPaint(p.shape, Paint::Stroke) ? &p.style.color : nullptr; });
    const auto fill = sharedValue<std::optional<Color>>(
        document, [](const Primitive& p) { return canBeFilled(p.shape) ? &p.style.fill : nullptr; });
    if (isFill ? !fill : !stroke) return;
    const auto gradient = sharedValue<Gradient>(document, [=](const Primitive& p) { return gradientOf(p, paint); });
    const bool isOutlined = sharedValue<double>(document, [](const Primitive& p) {
                                return hasOutline(p.shape) ? &p.style.width : nullptr;
                            }).has_value();

    ImGui::PushID(static_cast<int>(paint));
    fieldRow(ui, isFill ? tr("Fill") : isOutlined ? tr("Stroke") : tr("Colour"));
    bool isOn = !isFill || fill->value;
    Color color = isFill ? fill->value.value_or(ui.editor.toolbox.options.fillColor()) : stroke->value;
    const bool mixed = isFill ? fill->mixed : stroke->mixed;
    bool changed = isFill && ImGui::Checkbox("##filled", &isOn);
    if (isFill) ImGui::SameLine();
    if (gradient && !mixed) {
        drawStops(ui, paint, gradient->value, ImGui::GetContentRegionAvail().x - ImGui::GetFrameHeight() - ui.px(8));
    } else {
        if (isOn) changed = colorRow(ui, "colour", color, mixed) || changed;
        else text(ui, mixed ? tr("Mixed") : tr("None"), ui.theme.muted);
        drawKindButton(ui, paint, PaintKind::Plain);
    }
    if (changed) setPlainLater(ui, paint, isOn ? std::optional(color) : std::nullopt);
    ImGui::PopID();
}

void drawOpacityAndMask(Ui& ui) {
    const Document& document = ui.editor.document();
    const Scene& scene = document.shown();
    const Key first = *document.selection.keys().begin();
    double percent = std::round(scene.at(first).opacity * 1e4) / 100;
    fieldRow(ui, tr("Opacity"));
    if (sliderField(ui, "opacity", percent, {0, 100}, {0, 100, " %"}))
        ui.later([=](Editor& e) { adjustOpacity(e.document(), static_cast<float>(percent / 100)); });

    const std::optional<Key> mask = document.selection.single() ? scene.maskOf(first) : std::nullopt;
    if (!mask) return;
    const float width = fieldRow(ui, tr("Mask")) - ui.px(76);
    if (ImGui::Button("##mask", {width, 0})) ui.later([=](Editor& e) { e.document().selection.set(*mask); });
    tooltip(ui, tr("Select the mask, to move or reshape it"));
    drawText(ui, ImGui::GetItemRectMin() + ImGui::GetStyle().FramePadding, ui.theme.text, scene.at(*mask).id,
             width - ui.px(12));
    ImGui::SameLine();
    actionButton(ui, "Release Mask", tr("Release"));
}

} // namespace rastrum::editor
