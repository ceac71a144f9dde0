#include "editor/tools/gizmo.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// Polygons and curves: one click a point.
class PointListTool final : public Tool {
public:
    explicit PointListTool(ToolKind kind) : kind_(kind) {}

    void press(Editor& editor, const Pointer& pointer) override {
        aim(editor, pointer);
        if (isBusy() && (pointer.doubleClick || closing_)) return finish(editor);
        if (points_.empty() || points_.back() != next_) points_.push_back(next_);
        preview(editor, points_);
    }

    void move(Editor& editor, const Pointer& pointer) override {
        aim(editor, pointer);
        if (isBusy()) preview(editor, withNext());
    }

    bool key(Editor& editor, std::string_view chord) override {
        if (!isBusy()) return false;
        if (chord == "Enter") {
            finish(editor);
        } else {
            points_.pop_back();
            closing_ = false;
            editor.document().rollBack();
            if (isBusy()) preview(editor, withNext());
        }
        return true;
    }

    bool isBusy() const override { return !points_.empty(); }

    Overlay overlay(const Editor& /*editor*/) const override {
        Overlay overlay;
        if (isBusy() && kind_ != ToolKind::Polygon)
            overlay.paths.push_back({withNext(), false, Overlay::Stroke::Guide});
        for (const Point p : points_)
            overlay.handles.push_back({p, Overlay::Knob::Vertex, closing_ && overlay.handles.empty()});
        return overlay;
    }

    std::string hint(const Editor& editor) const override {
        if (!isBusy()) return kind_ == ToolKind::Polygon ? "Click the first vertex." : "Click the first control point.";
        if (closing_) return "Click to close the polygon.";
        if (points_.size() < fewest(editor))
            return fmt::format("Click at least {}. Backspace takes one back; Esc cancels.",
                               counted(fewest(editor) - points_.size(), "more point"));
        return "Click to add a point. Right-click, Enter or double-click finishes; Backspace takes one back; Esc "
               "cancels.";
    }

private:
    std::size_t fewest(const Editor& editor) const {
        return kind_ == ToolKind::Spline ? pointsNeeded(editor.options.splineKind) : 2;
    }

    void aim(const Editor& editor, const Pointer& pointer) {
        next_ = pointer.shift && isBusy() ? snappedToCleanSlope(points_.back(), pointer.pixel()) : pointer.pixel();
        closing_ = kind_ == ToolKind::Polygon && points_.size() >= 3 &&
                   (next_ == points_[0] || distance(pointer.at, points_[0]) <= editor.screenPixels(gripSlack));
    }

    std::vector<Point> withNext() const {
        std::vector<Point> points = points_;
        if (!closing_ && next_ != points.back()) points.push_back(next_);
        return points;
    }

    void preview(Editor& editor, std::vector<Point> points) {
        const bool polygon = kind_ == ToolKind::Polygon;
        const CurveKind curveKind = kind_ == ToolKind::Bezier ? CurveKind::Bezier : editor.options.splineKind;
        Shape shape = polygon ? Shape(Polygon{std::move(points), editor.options.lineAlgorithm})
                              : Curve{std::move(points), curveKind};
        if (!previewShape(editor, std::move(shape), polygon ? "polygon" : "curve")) points_.clear();
    }

    void finish(Editor& editor) {
        if (points_.size() < fewest(editor))
            return complain(editor, {fmt::format("This shape needs at least {} points. Click more, or press Esc.",
                                                 fewest(editor))});
        preview(editor, points_);
        commitShape(editor);
        points_.clear();
        closing_ = false;
    }

    ToolKind kind_;
    std::vector<Point> points_;
    Point next_;
    bool closing_ = false;
};

} // namespace

std::unique_ptr<Tool> makePointListTool(ToolKind kind) { return std::make_unique<PointListTool>(kind); }

} // namespace rastrum::editor
