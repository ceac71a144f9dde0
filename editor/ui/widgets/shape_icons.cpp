#include "editor/ui/widgets/shape_icons.hpp"

#include "editor/ui/widgets/labels.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"

namespace rastrum::editor {
namespace {

void drawSmall(const Ui& ui, const Shape& shape, ImVec2 centre, ImU32 color, std::span<const Point> dots) {
    const auto place = [&](Point p) { return centre + toVec(p * ui.editor.interfaceScale); };
    ImDrawList& list = *ImGui::GetWindowDrawList();
    Outline outline = outlineOf(shape, {0.03, Box{{-20, -20}, {20, 20}}});
    if (outline.closed && outline.points.front() == outline.points.back()) outline.points.pop_back();
    for (const Point p : outline.points) list.PathLineTo(place(p));
    list.PathStroke(color, outline.closed ? ImDrawFlags_Closed : 0,
                    1.4F * static_cast<float>(ui.editor.interfaceScale));
    for (const Point p : dots)
        list.AddCircleFilled(place(p), 1.8F * static_cast<float>(ui.editor.interfaceScale), color);
}

} // namespace

void drawToolIcon(const Ui& ui, const ToolIcon& icon, ImVec2 centre, ImU32 color) {
    if (icon.glyph.empty()) drawSmall(ui, icon.shape, centre, color, icon.dots);
    else drawCentred(centre, color, icon.glyph);
}

void drawShapeIcon(const Ui& ui, const Shape& shape, ImVec2 centre, ImU32 color) {
    const auto of = [](std::string_view tool) { return toolNamed(tool).icon; };
    const ToolIcon own = match(
        shape, [&](const Empty&) { return of("Clip"); }, [](const Group&) { return ToolIcon{icon::group}; },
        [&](const Line&) { return of("Line"); },
        [](const Polyline&) {
            return ToolIcon{"", Polyline{{{-7, 5}, {-3, -4}, {2, 4}, {7, -5}}}};
        },
        [&](const Polygon&) { return of("Polygon"); }, [&](const Rectangle&) { return of("Rectangle"); },
        [&](const Ellipse& e) { return of(isCircle(e) ? "Circle" : "Ellipse"); },
        [&](const Curve& c) { return of(c.kind == CurveKind::Bezier ? "Bézier" : "B-spline"); },
        [&](const FloodFill&) { return of("Bucket"); }, [](const Picture&) { return ToolIcon{icon::picture}; },
        [](const PathShape&) {
            const Contour leaf{{-6, 6}, {{{6, -6}, {{-7, -2}, {-2, -7}}}, {{-6, 6}, {{7, 2}, {2, 7}}}}, true};
            return ToolIcon{"", PathShape{{leaf}}, {{-6, 6}, {6, -6}}};
        },
        [&](const EllipseArc&) { return of("Arc"); }, [&](const RoundedRectangle&) { return of("Rounded Rectangle"); },
        [](const TextShape&) { return ToolIcon{icon::text}; });
    drawToolIcon(ui, own, centre, color);
}

} // namespace rastrum::editor
