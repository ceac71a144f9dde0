#include "editor/tools/tool_table.hpp"

#include "editor/base/icons.hpp"

namespace rastrum::editor {

std::span<const ToolEntry> toolTable() {
    using enum Control;
    static const std::vector<ToolEntry> table{
        {"Select", "V", {icon::select}, makeSelectTool, {SelectionButtons}},
        {"Line",
         "L",
         {"", Line{{-6, 6}, {6, -6}}},
         [] { return makeDragTool(DragShape::Line); },
         {LineAlgorithm, Stroke, Antialias},
         true},
        {"Rectangle",
         "R",
         {"", Rectangle{{-6.5, -5.5}, {6.5, 5.5}}},
         [] { return makeDragTool(DragShape::Rectangle); },
         {LineAlgorithm, Stroke, Joins, Fill, Antialias}},
        {"Polygon",
         "P",
         {"", Polygon{{{0, -7}, {7, -1.8}, {4.3, 6.3}, {-4.3, 6.3}, {-7, -1.8}}}},
         [] { return makePointListTool(ClickedShape::Polygon); },
         {LineAlgorithm, Stroke, Joins, Fill, Antialias}},
        {"Circle",
         "C",
         {"", circleAt({}, 6.5)},
         [] { return makeDragTool(DragShape::Circle); },
         {Stroke, Fill, Antialias}},
        {"Ellipse",
         "E",
         {"", ellipseIn({{-7.5, -4.7}, {7.5, 4.7}})},
         [] { return makeDragTool(DragShape::Ellipse); },
         {Stroke, Fill, Antialias}},
        {"Bézier",
         "B",
         {"", Curve{{{-6, 5}, {-5, -9}, {5, -9}, {6, 5}}}, {{-6, 5}, {6, 5}}},
         [] { return makePointListTool(ClickedShape::Bezier); },
         {Stroke, Antialias}},
        {"B-spline",
         "S",
         {"", Curve{{{-7, 3}, {-2, -15}, {2, 15}, {7, -3}}}, {{-4, -7}, {4, 7}}},
         [] { return makePointListTool(ClickedShape::Spline); },
         {SplineDegree, Stroke, Antialias}},
        {"Pencil and Brush",
         "N",
         {icon::pencil},
         makePencilTool,
         {LineAlgorithm, Stroke, Joins, ThinCorners, Antialias},
         true},
        {"Bucket", "G", {icon::bucket}, makeBucketTool, {FillColor, Connectivity, Tolerance}},
        {"Colour Picker", "I", {icon::picker}, makePickerTool, {StrokeColor, Fill}},
        {"Clip", "K", {icon::clip}, makeClipTool, {Clip}, true},
    };
    return table;
}

const ToolEntry& toolNamed(std::string_view name) {
    const auto found = std::ranges::find(toolTable(), name, &ToolEntry::name);
    if (found == toolTable().end()) throw std::logic_error("there is no tool named " + std::string(name));
    return *found;
}

} // namespace rastrum::editor
