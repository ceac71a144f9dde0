#include "editor/tools/tool_table.hpp"

#include "editor/base/icons.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {

std::span<const ToolEntry> toolTable() {
    using enum Control;
    static const std::vector<ToolEntry> table{
        {phrase("Select"), "V", {icon::select}, makeSelectTool, {SelectionButtons}},
        {phrase("Nodes"),
         "O",
         {"", Polyline{{{-6, 5}, {-1, -5}, {6, 3}}}, {{-6, 5}, {-1, -5}, {6, 3}}},
         makeNodeTool,
         {NodeButtons},
         false,
         phrase("Select")},
        {phrase("Line"),
         "L",
         {"", Line{{-6, 6}, {6, -6}}},
         [] { return makeDragTool(DragShape::Line); },
         {LineAlgorithm, Stroke, Antialias},
         true},
        {phrase("Arrow"),
         "Shift+L",
         {"", Polyline{{{-6, 6}, {3, -3}, {0.5, -5}, {6, -6}, {5, -0.5}, {3, -3}}}},
         [] { return makeDragTool(DragShape::Arrow); },
         {Heads, Stroke, Antialias},
         false,
         phrase("Line")},
        {phrase("Rectangle"),
         "R",
         {"", Rectangle{{-6.5, -5.5}, {6.5, 5.5}}},
         [] { return makeDragTool(DragShape::Rectangle); },
         {LineAlgorithm, Stroke, Joins, Fill, Antialias}},
        {phrase("Rounded Rectangle"),
         "Shift+R",
         {"", RoundedRectangle{{-6.5, -5.5}, {6.5, 5.5}, {3.5, 3.5}}},
         [] { return makeDragTool(DragShape::RoundedRectangle); },
         {CornerRadius, Stroke, Fill, Antialias},
         false,
         phrase("Rectangle")},
        {phrase("Polygon"),
         "P",
         {"", Polygon{{{0, -7}, {7, -1.8}, {4.3, 6.3}, {-4.3, 6.3}, {-7, -1.8}}}},
         [] { return makePointListTool(ClickedShape::Polygon); },
         {LineAlgorithm, Stroke, Joins, Fill, Antialias}},
        {phrase("Ellipse"),
         "E",
         {"", ellipseIn({{-7.5, -4.7}, {7.5, 4.7}})},
         [] { return makeDragTool(DragShape::Ellipse); },
         {Stroke, Fill, Antialias}},
        {phrase("Circle"),
         "C",
         {"", circleAt({}, 6.5)},
         [] { return makeDragTool(DragShape::Circle); },
         {Stroke, Fill, Antialias},
         false,
         phrase("Ellipse")},
        {phrase("Arc"),
         "Shift+E",
         {"", EllipseArc{{-6.5, -6.5}, {6.5, 6.5}, 0, 270, ArcClosure::Pie}},
         [] { return makeDragTool(DragShape::Arc); },
         {Arc, Stroke, Fill, Antialias},
         false,
         phrase("Ellipse")},
        {phrase("Bézier"),
         "B",
         {"", Curve{{{-6, 5}, {-5, -9}, {5, -9}, {6, 5}}}, {{-6, 5}, {6, 5}}},
         [] { return makePointListTool(ClickedShape::Bezier); },
         {Stroke, Antialias}},
        {phrase("B-spline"),
         "S",
         {"", Curve{{{-7, 3}, {-2, -15}, {2, 15}, {7, -3}}}, {{-4, -7}, {4, 7}}},
         [] { return makePointListTool(ClickedShape::Spline); },
         {SplineDegree, Stroke, Antialias},
         false,
         "Bézier"},
        {phrase("Pen"),
         "D",
         {"", Polygon{{{-7, 7}, {-5, -2}, {1, -4}, {4, -7}, {7, -4}, {4, -1}, {2, 5}}}, {{-1.5, 1.5}}},
         makePenTool,
         {Stroke, Joins, Fill, Antialias}},
        {phrase("Text"), "T", {icon::text}, makeTextTool, {Text, Antialias}},
        {phrase("Pencil and Brush"),
         "N",
         {icon::pencil},
         makePencilTool,
         {LineAlgorithm, Stroke, Joins, ThinCorners, Antialias},
         true},
        {phrase("Eraser"), "X", {icon::eraser}, makeEraserTool, {EraserSize}},
        {phrase("Bucket"), "G", {icon::bucket}, makeBucketTool, {FillColor, Connectivity, Tolerance}},
        {phrase("Gradient"), "Shift+G", {icon::gradient}, makeGradientTool, {Gradient}, false, phrase("Bucket")},
        {phrase("Colour Picker"), "I", {icon::picker}, makePickerTool, {StrokeColor, Fill}, false, phrase("Bucket")},
        {phrase("Clip"), "K", {icon::clip}, makeClipTool, {Clip}, true},
    };
    return table;
}

const ToolEntry& toolNamed(std::string_view name) {
    const auto found = std::ranges::find(toolTable(), name, &ToolEntry::name);
    if (found == toolTable().end()) throw std::logic_error("there is no tool named " + std::string(name));
    return *found;
}

std::vector<const ToolEntry*> toolsSharingWith(const ToolEntry& tool) {
    const std::string_view owner = tool.sharesButtonOf.empty() ? tool.name : tool.sharesButtonOf;
    std::vector<const ToolEntry*> tools;
    for (const ToolEntry& other : toolTable()) {
        if (other.name == owner || other.sharesButtonOf == owner) tools.push_back(&other);
    }
    return tools;
}

} // namespace rastrum::editor
