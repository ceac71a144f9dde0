#pragma once

#include "editor/document/document.hpp"
#include "editor/lining/snapping.hpp"
#include "editor/tools/overlay.hpp"
#include "editor/tools/typing.hpp"

namespace rastrum::editor {

struct Pointer {
    /// In canvas coordinates.
    Point at;
    bool shift = false;
    bool alt = false;
    bool doubleClick = false;
    /// It suspends snapping.
    bool ctrl = false;
    /// Where snapping has taken it. `at` stays under the hand, for finding what has been clicked.
    std::optional<Point> snapped = std::nullopt;
    bool operator==(const Pointer&) const = default;

    /// Where something that is placed or dragged should go.
    Point aim() const { return snapped.value_or(at); }
    /// The centre of the pixel that it aims at.
    Point pixel() const { return centreOf(nearestPixel(aim())); }
};

struct ToolOptions {
    Style pen;
    /// The fill colour, which is kept while the pen does not fill.
    Color keptFill{255, 208, 92};
    LineAlgorithm lineAlgorithm = LineAlgorithm::Bresenham;
    CurveKind splineKind = CurveKind::CubicSpline;
    Connectivity connectivity = Connectivity::Four;
    int floodTolerance = 0;
    /// Whether the pencil leaves out the corner pixel of each L.
    bool thinCorners = false;
    ClipAlgorithm lineClipAlgorithm = ClipAlgorithm::LiangBarsky;
    ClipAlgorithm polygonClipAlgorithm = ClipAlgorithm::WeilerAtherton;
    double cornerRadius = 6;
    /// In degrees, clockwise as seen.
    double arcStart = 0;
    double arcSweep = 270;
    ArcClosure arcClosure = ArcClosure::Open;
    bool arrowAtBothEnds = false;
    /// The side of its square, in pixels.
    int eraserSize = 1;
    TextStyle text;
    bool radialGradient = false;
    /// Whether the gradient tool works on the stroke of a shape that could be filled.
    bool gradientOnStroke = false;

    Color fillColor() const { return pen.fill.value_or(keptFill); }
};

/// A clip that is being previewed.
struct ClipDraft {
    std::optional<Box> window;
    /// The shapes that the window cuts, as they were before.
    std::vector<ClipStep> cuts;
};

/// All that a tool may see and touch.
struct ToolContext {
    Document& document;
    ToolOptions& options;
    ClipDraft& clip;
    /// Nothing while it is off the canvas.
    std::optional<Pointer> pointer;
    /// Set while an algorithm's steps are shown. It goes to the step that draws a pixel, and says if there is one.
    std::function<bool(Pixel)> jumpToStep;
    /// Hands over to the tool of that name, which must exist. It settles the document, so do it last.
    std::function<void(std::string_view)> chooseTool = {};

    double screenPixels(double count) const { return document.viewport.screenPixels(count); }
};

/// A small state machine. Its preview is an open transaction in the document, so the canvas shows the engine's pixels.
class Tool {
public:
    Tool() = default;
    Tool(const Tool&) = delete;
    Tool& operator=(const Tool&) = delete;
    virtual ~Tool() = default;

    virtual void press(const ToolContext& context, const Pointer& pointer) = 0;
    virtual void move(const ToolContext& /*context*/, const Pointer& /*pointer*/) {}
    virtual void release(const ToolContext& /*context*/, const Pointer& /*pointer*/) {}
    /// Gets "Enter" and "Backspace" before the actions do, and says whether it used the key.
    virtual bool key(const ToolContext& /*context*/, std::string_view /*chord*/) { return false; }
    /// Gets the arrows before they move the selection, and says whether it used them.
    virtual bool nudge(const ToolContext& /*context*/, Point /*offset*/) { return false; }
    /// Called every frame, for a preview that depends on more than the pointer.
    virtual void update(const ToolContext& /*context*/) {}
    /// Whether a gesture is under way.
    virtual bool isBusy() const { return false; }
    /// The words that it has open on the canvas, if any.
    virtual Typing* typing() { return nullptr; }
    /// Whether it wants every position that the pointer passes through, and not just each frame's last.
    virtual bool followsPath() const { return false; }
    /// What is to line up while snapping is on: the pointer itself, unless the tool is freehand.
    virtual std::optional<SnapSubject> snapSubject(const ToolContext& /*context*/, const Pointer& pointer) const {
        return followsPath() ? std::nullopt : std::optional(SnapSubject{{pointer.at, pointer.at}});
    }

    virtual Overlay overlay(const ToolContext& context) const = 0;
    /// What the user can do next.
    virtual std::string hint(const ToolContext& context) const = 0;
};

enum class DragShape : std::uint8_t { Line, Arrow, Rectangle, RoundedRectangle, Circle, Ellipse, Arc };
enum class ClickedShape : std::uint8_t { Polygon, Bezier, Spline };

std::unique_ptr<Tool> makeSelectTool();
std::unique_ptr<Tool> makeDragTool(DragShape kind);
std::unique_ptr<Tool> makePointListTool(ClickedShape kind);
std::unique_ptr<Tool> makePencilTool();
std::unique_ptr<Tool> makeBucketTool();
std::unique_ptr<Tool> makePickerTool();
std::unique_ptr<Tool> makeClipTool();
std::unique_ptr<Tool> makePenTool();
std::unique_ptr<Tool> makeNodeTool();
std::unique_ptr<Tool> makeEraserTool();
std::unique_ptr<Tool> makeTextTool();
std::unique_ptr<Tool> makeGradientTool();

/// The end of a line from `from` that is nearest to `to` and has a clean slope: level, upright, 1:1, 2:1 or 3:1.
Point snappedToCleanSlope(Point from, Point to);

} // namespace rastrum::editor
