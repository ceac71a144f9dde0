#include "editor/ui/widgets/shape_icons.hpp"

#include "editor/ui/widgets/widgets.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"

namespace rastrum::editor {
namespace {

void drawSmall(const Ui& ui, const Shape& shape, ImVec2 centre, ImU32 color, std::initializer_list<Point> dots = {}) {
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

void drawToolIcon(const Ui& ui, ToolKind tool, ImVec2 centre, ImU32 color) {
    switch (tool) {
    case ToolKind::Select: return drawCentred(centre, color, icon::select);
    case ToolKind::Line: return drawSmall(ui, Line{{-6, 6}, {6, -6}}, centre, color);
    case ToolKind::Rectangle: return drawSmall(ui, Rectangle{{-6.5, -5.5}, {6.5, 5.5}}, centre, color);
    case ToolKind::Polygon:
        return drawSmall(ui, Polygon{{{0, -7}, {7, -1.8}, {4.3, 6.3}, {-4.3, 6.3}, {-7, -1.8}}}, centre, color);
    case ToolKind::Circle: return drawSmall(ui, circleAt({}, 6.5), centre, color);
    case ToolKind::Ellipse: return drawSmall(ui, ellipseIn({{-7.5, -4.7}, {7.5, 4.7}}), centre, color);
    case ToolKind::Bezier:
        return drawSmall(ui, Curve{{{-6, 5}, {-5, -9}, {5, -9}, {6, 5}}}, centre, color, {{-6, 5}, {6, 5}});
    case ToolKind::Spline:
        return drawSmall(ui, Curve{{{-7, 3}, {-2, -15}, {2, 15}, {7, -3}}}, centre, color, {{-4, -7}, {4, 7}});
    case ToolKind::Pencil: return drawCentred(centre, color, icon::pencil);
    case ToolKind::Bucket: return drawCentred(centre, color, icon::bucket);
    case ToolKind::Picker: return drawCentred(centre, color, icon::picker);
    case ToolKind::Clip: return drawCentred(centre, color, icon::clip);
    }
}

void drawShapeIcon(const Ui& ui, const Shape& shape, ImVec2 centre, ImU32 color) {
    const auto as = [&](ToolKind tool) { drawToolIcon(ui, tool, centre, color); };
    match(
        shape, [&](const Empty&) { as(ToolKind::Clip); }, [&](const Line&) { as(ToolKind::Line); },
        [&](const Polyline&) {
            drawSmall(ui, Polyline{{{-7, 5}, {-3, -4}, {2, 4}, {7, -5}}}, centre, color);
        },
        [&](const Polygon&) { as(ToolKind::Polygon); }, [&](const Rectangle&) { as(ToolKind::Rectangle); },
        [&](const Ellipse& e) { as(isCircle(e) ? ToolKind::Circle : ToolKind::Ellipse); },
        [&](const Curve& c) { as(c.kind == CurveKind::Bezier ? ToolKind::Bezier : ToolKind::Spline); },
        [&](const FloodFill&) { as(ToolKind::Bucket); },
        [&](const Picture&) { drawCentred(centre, color, icon::picture); });
}

} // namespace rastrum::editor
