#pragma once

#include "editor/tools/tool.hpp"

namespace rastrum::editor {

/// A group of controls in the options bar.
enum class Control : std::uint8_t {
    SelectionButtons,
    LineAlgorithm,
    SplineDegree,
    Stroke,
    StrokeColor,
    Joins,
    Fill,
    FillColor,
    Antialias,
    ThinCorners,
    Connectivity,
    Tolerance,
    Clip,
    Heads,
    CornerRadius,
    Arc,
    NodeButtons,
    EraserSize,
    Text,
    Gradient,
};

/// A character of the icon font, or else a shape of about 16 pixels round (0, 0) with dots on it.
struct ToolIcon {
    std::string_view glyph;
    Shape shape = {};
    std::vector<Point> dots = {};
};

/// All that there is to say about a tool. The palette, the menu, the keys and the options bar are made from these.
struct ToolEntry {
    std::string_view name;
    std::string_view shortcut;
    ToolIcon icon;
    std::unique_ptr<Tool> (*make)();
    std::vector<Control> controls;
    /// Whether a line is drawn above it in the palette.
    bool startsGroup = false;
    /// The tool whose palette button it shares. Without one it has a button of its own.
    std::string_view sharesButtonOf = {};
};

std::span<const ToolEntry> toolTable();
/// It must exist.
const ToolEntry& toolNamed(std::string_view name);
/// The tools on this one's button, in the table's order.
std::vector<const ToolEntry*> toolsSharingWith(const ToolEntry& tool);

} // namespace rastrum::editor
