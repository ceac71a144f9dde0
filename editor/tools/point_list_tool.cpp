#include "editor/editing/edits.hpp"
#include "editor/tools/gizmo.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

/// Polygons and curves: one click a point.
class PointListTool final : public Tool {
public:
    explicit PointListTool(ClickedShape kind) : kind_(kind) {}

    void press(const ToolContext& context, const Pointer& pointer) override {
        aim(context, pointer);
        if (isBusy() && (pointer.doubleClick || closing_)) return finish(context);
        if (points_.empty() || points_.back() != next_) points_.push_back(next_);
        preview(context, points_);
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        aim(context, pointer);
        if (isBusy()) preview(context, withNext());
    }

    bool key(const ToolContext& context, std::string_view chord) override {
        if (!isBusy()) return false;
        if (chord == "Enter") {
            finish(context);
        } else {
            points_.pop_back();
            closing_ = false;
            preview(context, isBusy() ? withNext() : points_);
        }
        return true;
    }

    bool isBusy() const override { return !points_.empty(); }

    Overlay overlay(const ToolContext& /*context*/) const override {
        Overlay overlay;
        if (isBusy() && kind_ != ClickedShape::Polygon)
            overlay.paths.push_back({withNext(), false, Overlay::Stroke::Guide});
        for (const Point p : points_)
            overlay.handles.push_back({p, Overlay::Knob::Vertex, closing_ && overlay.handles.empty()});
        return overlay;
    }

    std::string hint(const ToolContext& context) const override {
        if (!isBusy())
            return kind_ == ClickedShape::Polygon ? tr("Click the first vertex.")
                                                  : tr("Click the first control point.");
        if (closing_) return tr("Click to close the polygon.");
        if (points_.size() < fewest(context))
            return trCount(fewest(context) - points_.size(),
                           "Click at least {} more point. Backspace takes one back; Esc cancels.",
                           "Click at least {} more points. Backspace takes one back; Esc cancels.");
        return tr("Click to add a point. Right-click, Enter or double-click finishes; Backspace takes one back; Esc "
                  "cancels.");
    }

private:
    std::size_t fewest(const ToolContext& context) const {
        return kind_ == ClickedShape::Spline ? pointsNeeded(context.options.splineKind) : 2;
    }

    void aim(const ToolContext& context, const Pointer& pointer) {
        next_ = pointer.shift && isBusy() ? snappedToCleanSlope(points_.back(), pointer.pixel()) : pointer.pixel();
        closing_ = kind_ == ClickedShape::Polygon && points_.size() >= 3 &&
                   (next_ == points_[0] || distance(pointer.at, points_[0]) <= context.screenPixels(gripSlack));
    }

    std::vector<Point> withNext() const {
        std::vector<Point> points = points_;
        if (!closing_ && next_ != points.back()) points.push_back(next_);
        return points;
    }

    /// The document must hold no preview.
    SetPrimitive shapeOf(const ToolContext& context, std::vector<Point> points, CurveKind curveKind) const {
        if (kind_ == ClickedShape::Polygon)
            return newShape(context.document, Polygon{std::move(points), context.options.lineAlgorithm},
                            context.options.pen, "polygon");
        return newShape(context.document, Curve{std::move(points), curveKind}, context.options.pen, "curve");
    }

    void preview(const ToolContext& context, std::vector<Point> points) {
        Document& document = context.document;
        const CurveKind curveKind = kind_ == ClickedShape::Bezier ? CurveKind::Bezier : context.options.splineKind;
        document.rollBack();
        document.gesture.unfinished.reset();
        // Too few points for a B-spline still make a Bézier curve, which is better than losing them.
        if (points_.size() >= 2)
            document.gesture.unfinished =
                shapeOf(context, points_, points_.size() >= fewest(context) ? curveKind : CurveKind::Bezier);
        if (!isBusy() || previewShape(document, shapeOf(context, std::move(points), curveKind))) return;
        document.gesture.unfinished.reset();
        points_.clear();
    }

    void finish(const ToolContext& context) {
        if (points_.size() < fewest(context))
            return complain(context.document,
                            {tr("This shape needs at least {} points. Click more, or press Esc.", fewest(context))});
        preview(context, points_);
        if (const std::optional<SetPrimitive> shape = context.document.gesture.unfinished)
            commitShape(context.document, *shape);
        points_.clear();
        closing_ = false;
    }

    ClickedShape kind_;
    std::vector<Point> points_;
    Point next_;
    bool closing_ = false;
};

} // namespace

std::unique_ptr<Tool> makePointListTool(ClickedShape kind) { return std::make_unique<PointListTool>(kind); }

} // namespace rastrum::editor
