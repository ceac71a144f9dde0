#pragma once

#include "engine/scene/primitive.hpp"

namespace rastrum::editor {

struct Editor;

enum class ToolKind : std::uint8_t {
    Select,
    Line,
    Rectangle,
    Polygon,
    Circle,
    Ellipse,
    Bezier,
    Spline,
    Pencil,
    Bucket,
    Picker,
    Clip
};

struct Pointer {
    /// In canvas coordinates.
    Point at;
    bool shift = false;
    bool alt = false;
    bool doubleClick = false;

    /// The centre of the pixel under it.
    Point pixel() const { return centreOf(nearestPixel(at)); }
};

enum class Cursor : std::uint8_t { Arrow, Crosshair, Hand, ResizeAcross, ResizeUpDown };

/// What a tool draws over the canvas, in canvas coordinates.
struct Overlay {
    enum class Stroke : std::uint8_t { Hover, Selected, Guide, Cut, Marquee };
    struct Path {
        std::vector<Point> points;
        bool closed = false;
        Stroke stroke = Stroke::Selected;
    };
    enum class Knob : std::uint8_t { Vertex, Resize, Rotate, Pivot, PivotGrip };
    struct Handle {
        Point at;
        Knob knob = Knob::Vertex;
        bool lit = false;
    };

    std::vector<Path> paths;
    std::vector<Handle> handles;
    /// Shown beside the pointer: a size, an angle or a factor.
    std::string readout;
    Cursor cursor = Cursor::Crosshair;

    void addBox(const Box& box, Stroke stroke) {
        const std::array<Point, 4> corners = cornersOf(box);
        paths.push_back({{corners.begin(), corners.end()}, true, stroke});
    }
};

/// A small state machine. Its preview is an open transaction in the document, so the canvas shows the engine's pixels.
class Tool {
public:
    Tool() = default;
    Tool(const Tool&) = delete;
    Tool& operator=(const Tool&) = delete;
    virtual ~Tool() = default;

    virtual void press(Editor& editor, const Pointer& pointer) = 0;
    virtual void move(Editor& /*editor*/, const Pointer& /*pointer*/) {}
    virtual void release(Editor& /*editor*/, const Pointer& /*pointer*/) {}
    /// Gets "Enter" and "Backspace" before the actions do, and says whether it used the key.
    virtual bool key(Editor& /*editor*/, std::string_view /*chord*/) { return false; }
    /// Called every frame, for a preview that depends on more than the pointer.
    virtual void update(Editor& /*editor*/) {}
    /// Whether a gesture is under way.
    virtual bool isBusy() const { return false; }

    virtual Overlay overlay(const Editor& editor) const = 0;
    /// What the user can do next.
    virtual std::string hint(const Editor& editor) const = 0;
};

std::unique_ptr<Tool> makeSelectTool();
std::unique_ptr<Tool> makeDragTool(ToolKind kind);
std::unique_ptr<Tool> makePointListTool(ToolKind kind);
std::unique_ptr<Tool> makePencilTool();
std::unique_ptr<Tool> makeBucketTool();
std::unique_ptr<Tool> makePickerTool();
std::unique_ptr<Tool> makeClipTool();

/// The end of a line from `from` that is nearest to `to` and has a clean slope: level, upright, 1:1, 2:1 or 3:1.
Point snappedToCleanSlope(Point from, Point to);

} // namespace rastrum::editor
