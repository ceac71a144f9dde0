#include "editor/ui/panels/shape_fields.hpp"

#include "editor/editing/handles.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_points.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

void handleRow(Ui& ui, const char* label, Point at, std::size_t handle, float spare = 0) {
    if (pointField(ui, label, at, fieldRow(ui, label) - spare))
        adjustLater(ui, phrase("Move point"), [=](Primitive& p) { moveHandle(p.shape, handle, at); });
}

void drawPoints(Ui& ui, const Shape& shape) {
    const std::vector<Point>& points = *pointsOf(shape);
    forVisibleRows(points.size(), ImGui::GetFrameHeightWithSpacing(), [&](std::size_t i) {
        handleRow(ui, tr("Point {}", i + 1).c_str(), points[i], i, ImGui::GetFrameHeight() + ui.px(2));
        ImGui::SameLine(0, ui.px(2));
        const bool removable = canRemovePoint(shape, i);
        if (iconButton(ui, "×", removable ? tr("Remove this point") : tr("The shape needs all its points"),
                       removable)) {
            adjustLater(ui, phrase("Remove point"), [i](Primitive& p) { removePoint(p.shape, i); });
        }
    });
}

void drawEllipse(Ui& ui, const Ellipse& original) {
    const Ellipse e = withPrincipalAxes(original);
    Point centre = e.centre;
    Point radii{length(e.u), length(e.v)};
    double degrees = ui.editor.document().shown().canvas().clockwise(degreesOf(e.u)) + 0.0;
    bool changed = pointField(ui, "centre", centre, fieldRow(ui, tr("Centre")));
    // Chosen between edits only, or a field would vanish under the pointer as the radii pass each other.
    ImGuiStorage& storage = *ImGui::GetStateStorage();
    if (ui.editor.document().gesture.adjustment.empty()) storage.SetBool(ImGui::GetID("round"), isCircle(e));
    if (storage.GetBool(ImGui::GetID("round"))) {
        fieldRow(ui, tr("Radius"));
        changed = numberField(ui, "radius", radii.x, {0}) || changed;
        radii.y = radii.x;
    } else {
        changed = pointField(ui, "radii", radii, fieldRow(ui, tr("Radii")), {0}) || changed;
        fieldRow(ui, tr("Tilt"));
        changed = sliderField(ui, "tilt", degrees, {-180, 180}, {.unit = "°"}) || changed;
    }
    if (!changed) return;
    const Affine turn = rotation({}, ui.editor.document().shown().canvas().clockwise(degrees));
    const Ellipse edited{centre, turn.vector({radii.x, 0}), turn.vector({0, radii.y})};
    adjustShapes<Ellipse>(ui, phrase("Change ellipse"), [edited](Ellipse& ellipse) { ellipse = edited; });
}

void drawPathPoints(Ui& ui, const Shape& shape) {
    const std::vector<EditablePoint> points = editablePoints(shape);
    forVisibleRows(points.size(), ImGui::GetFrameHeightWithSpacing(), [&](std::size_t i) {
        handleRow(ui, points[i].role == EditablePoint::Role::Node ? tr("Node") : tr("Control"), points[i].point, i);
    });
}

void drawArcAngles(Ui& ui, const EllipseArc& arc) {
    const Canvas& canvas = ui.editor.document().shown().canvas();
    const auto angleRow = [&](const char* label, double EllipseArc::*angle, const NumberRule& rule) {
        double seen = canvas.clockwise(arc.*angle) + 0.0;
        fieldRow(ui, label);
        if (sliderField(ui, label, seen, {-360, 360}, rule))
            adjustShapes<EllipseArc>(ui, phrase("Change arc"),
                                     [angle, degrees = canvas.clockwise(seen)](EllipseArc& a) { a.*angle = degrees; });
    };
    angleRow(tr("Start"), &EllipseArc::start, {.unit = "°"});
    angleRow(tr("Sweep"), &EllipseArc::sweep, {-360, 360, "°"});
}

void drawCornerRadius(Ui& ui, Point radii) {
    const bool round = radii.x == radii.y;
    const float width = fieldRow(ui, round ? tr("Radius") : tr("Radii"));
    if (round ? !numberField(ui, "radius", radii.x, {0}) : !pointField(ui, "radii", radii, width, {0})) return;
    if (round) radii.y = radii.x;
    adjustShapes<RoundedRectangle>(ui, phrase("Change radius"), [radii](RoundedRectangle& r) { r.radii = radii; });
}

void drawTextStart(Ui& ui, Point at) {
    if (pointField(ui, "at", at, fieldRow(ui, tr("Baseline"))))
        adjustShapes<TextShape>(ui, phrase("Move"), [at](TextShape& t) { t.placement.origin = at; });
}

void drawPicture(Ui& ui, const Picture& picture) {
    Point at = picture.placement.origin;
    if (pointField(ui, "at", at, fieldRow(ui, tr("Corner"))))
        adjustShapes<Picture>(ui, phrase("Move"), [at](Picture& p) { p.placement.origin = at; });
    fieldRow(ui, tr("Pixels"));
    text(ui, fmt::format("{} × {}", picture.file->image.width, picture.file->image.height));
}

} // namespace

float fieldRow(Ui& ui, std::string_view label) {
    caption(ui, label);
    ImGui::SetCursorPosX(ui.px(80));
    const float width = ImGui::GetContentRegionAvail().x;
    ImGui::SetNextItemWidth(width);
    return width;
}

bool section(Ui& ui, const std::string& title, bool openAtFirst) {
    const std::map<std::string, bool>& chosen = ui.editor.settings.openSections;
    const bool open = chosen.contains(title) ? chosen.at(title) : openAtFirst;
    ImGui::Dummy({ImGui::GetContentRegionAvail().x, ui.px(20)});
    const ImVec2 low = ImGui::GetItemRectMin() + ui.px(0, 2);
    // It folds while the fields are disabled too; and only after this frame, in which one of them may end its typing.
    const bool hovered = ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled);
    if (hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Left))
        ui.later([title, open](Editor& e) { e.settings.openSections[title] = !open; });

    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1);
    drawCentred(low + ui.px(4, 8), hovered ? ui.theme.text : ui.theme.muted, open ? icon::caretDown : icon::caretRight);
    ImGui::PushFont(ui.fonts.bold);
    drawText(ui, low + ui.px(14, 0), open || hovered ? ui.theme.text : ui.theme.muted, tr(title));
    const ImVec2 rule = low + ui.px(22, 9) + ImVec2{ImGui::CalcTextSize(tr(title.c_str())).x, 0};
    ImGui::PopFont();
    ImGui::PopStyleVar();
    ImGui::GetWindowDrawList()->AddRectFilled(rule, {ImGui::GetItemRectMax().x, rule.y + 1}, ui.theme.line);
    return open;
}

void drawShapeFields(Ui& ui, const Shape& shape) {
    const auto twoPoints = [&](Point from, Point to, std::size_t secondHandle) {
        handleRow(ui, tr("From"), from, 0);
        handleRow(ui, tr("To"), to, secondHandle);
    };
    if (!section(ui, phrase("Geometry"))) return;
    match(
        shape, [&](const Empty&) { wrappedText(ui, tr("It has been clipped away."), ui.theme.muted); },
        [](const Group&) {}, [&](const Line& l) { twoPoints(l.from, l.to, 1); },
        [&](const Polyline&) { drawPoints(ui, shape); }, [&](const Polygon&) { drawPoints(ui, shape); },
        [&](const Rectangle& r) { twoPoints(r.from, r.to, 2); }, [&](const Ellipse& e) { drawEllipse(ui, e); },
        [&](const Curve&) { drawPoints(ui, shape); }, [&](const FloodFill& f) { handleRow(ui, tr("Seed"), f.seed, 0); },
        [&](const Picture& p) { drawPicture(ui, p); }, [&](const PathShape&) { drawPathPoints(ui, shape); },
        [&](const TextShape& t) { drawTextStart(ui, t.placement.origin); },
        [&](const EllipseArc& a) {
            twoPoints((*a.placement)(a.from), (*a.placement)(a.to), 2);
            drawArcAngles(ui, a);
        },
        [&](const RoundedRectangle& r) {
            twoPoints((*r.placement)(r.from), (*r.placement)(r.to), 2);
            drawCornerRadius(ui, r.radii);
        });
}

} // namespace rastrum::editor
