#include "editor/editing/edits.hpp"
#include "editor/editing/handles.hpp"
#include "editor/tools/gizmo.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_points.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

std::string anglesOrRadiusOf(const Shape& shape, const Canvas& canvas) {
    if (const auto* arc = std::get_if<EllipseArc>(&shape))
        return tr("{}° from {}°", roundedNumber(canvas.clockwise(arc->sweep)),
                  roundedNumber(canvas.clockwise(arc->start) + 0.0));
    const auto* rectangle = std::get_if<RoundedRectangle>(&shape);
    return rectangle != nullptr ? tr("radius {}", roundedNumber(rectangle->radii.x)) : "";
}

/// The shapes that take one drag each. An arc's angles and a corner's radius can be dragged straight afterwards.
class DragTool final : public Tool {
public:
    explicit DragTool(DragShape kind) : kind_(kind) {}

    void press(const ToolContext& context, const Pointer& pointer) override {
        held_ = gripNear(context.document.viewport, grips(context.document), pointer.at);
        if (held_) return;
        start_ = pointer.pixel();
        move(context, pointer);
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        if (held_) return dragGrip(context.document, pointer);
        if (!start_) return;
        Point to = pointer.pixel();
        if (isLine() && pointer.shift) {
            to = snappedToCleanSlope(*start_, to);
        } else if (kind_ == DragShape::Circle || pointer.shift) {
            const Point offset = to - *start_;
            const bool byRadius = kind_ == DragShape::Circle && pointer.alt;
            const double side =
                byRadius ? std::round(length(offset)) : std::max(std::abs(offset.x), std::abs(offset.y));
            to = *start_ + Point{std::copysign(side, offset.x), std::copysign(side, offset.y)};
        }
        ends_ = {pointer.alt ? *start_ * 2 - to : *start_, to};
        context.document.rollBack();
        drawn_.reset();
        if (ends_.from == ends_.to) return;
        drawn_ = newShape(context.document, shape(context), pen(context.options), idStem());
        if (!previewShape(context.document, *drawn_)) start_.reset();
    }

    void release(const ToolContext& context, const Pointer& pointer) override {
        move(context, pointer);
        if (held_) context.document.commit(kind_ == DragShape::Arc ? phrase("Change angle") : phrase("Change radius"));
        else if (start_ && drawn_) commitShape(context.document, *drawn_);
        start_.reset();
        held_.reset();
    }

    bool isBusy() const override { return start_ || held_; }

    std::optional<SnapSubject> snapSubject(const ToolContext& /*context*/, const Pointer& pointer) const override {
        SnapSubject subject{{pointer.at, pointer.at}};
        if (start_ && kind_ == DragShape::Line) subject.anchors = {*start_};
        return subject;
    }

    Overlay overlay(const ToolContext& context) const override {
        const Document& document = context.document;
        Overlay overlay;
        const Point size = boxOf(ends_.from, ends_.to).size();
        if (start_) {
            overlay.readout = fmt::format("{} × {}", size.x + 1, size.y + 1);
            return overlay;
        }
        const std::optional<Grip> lit = litGrip(context);
        for (const Grip& grip : grips(document))
            overlay.handles.push_back({grip.at, grip.knob, lit && lit->index == grip.index});
        if (lit && adjustable(document) != nullptr) {
            overlay.cursor = Cursor::Hand;
            overlay.readout = anglesOrRadiusOf(adjustable(document)->shape, document.shown().canvas());
        }
        return overlay;
    }

    std::string hint(const ToolContext& context) const override {
        if (!start_ && litGrip(context))
            return kind_ == DragShape::Arc ? tr("Drag to move this end round the arc.")
                                           : tr("Drag to set the corners' radius.");
        const char* const shift = isLine()                     ? tr("Shift snaps to clean slopes. ")
                                  : kind_ == DragShape::Circle ? ""
                                                               : tr("Shift makes the sides equal. ");
        return tr("{} {}Alt draws from the centre.",
                  start_ ? tr("Release to finish; Esc cancels.") : tr("Drag out the {}.", tr(name())), shift);
    }

private:
    bool isLine() const { return kind_ == DragShape::Line || kind_ == DragShape::Arrow; }

    const char* name() const {
        constexpr std::array names{
            phrase("line"),   phrase("arrow"),   phrase("rectangle"), phrase("rounded rectangle"),
            phrase("circle"), phrase("ellipse"), phrase("arc")};
        return names[static_cast<std::size_t>(kind_)];
    }
    const char* idStem() const { return kind_ == DragShape::RoundedRectangle ? "rounded" : name(); }

    Shape shape(const ToolContext& context) const {
        const ToolOptions& options = context.options;
        const Canvas& canvas = context.document.shown().canvas();
        const Box box = boxOf(ends_.from, ends_.to);
        if (isLine()) return Line{ends_.from, ends_.to, options.lineAlgorithm};
        if (kind_ == DragShape::Rectangle) return Rectangle{ends_.from, ends_.to, options.lineAlgorithm};
        if (kind_ == DragShape::RoundedRectangle)
            return RoundedRectangle{box.low, box.high, {options.cornerRadius, options.cornerRadius}};
        if (kind_ == DragShape::Arc)
            return EllipseArc{box.low, box.high, canvas.clockwise(options.arcStart), canvas.clockwise(options.arcSweep),
                              options.arcClosure};
        return ellipseIn(box);
    }

    Style pen(const ToolOptions& options) const {
        Style style = options.pen;
        if (kind_ == DragShape::Arrow)
            style.details.set(&StyleDetails::arrows, options.arrowAtBothEnds ? Arrows::Both : Arrows::End);
        return style;
    }

    /// The selected shape, if it is one of this tool's and has angles or a radius.
    const Primitive* adjustable(const Document& document) const {
        const std::optional<Key> key = document.selection.single();
        const Primitive* const one = key ? document.shown().find(*key) : nullptr;
        if (one == nullptr || one->locked || !one->visible) return nullptr;
        const bool isOwn = kind_ == DragShape::Arc ? std::holds_alternative<EllipseArc>(one->shape)
                                                   : kind_ == DragShape::RoundedRectangle &&
                                                         std::holds_alternative<RoundedRectangle>(one->shape);
        return isOwn ? one : nullptr;
    }

    std::vector<Grip> grips(const Document& document) const {
        const Primitive* const one = adjustable(document);
        if (one == nullptr) return {};
        const std::vector<EditablePoint> points = editablePoints(one->shape);
        std::vector<Grip> found;
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (points[i].role == EditablePoint::Role::Control)
                found.push_back({Overlay::Knob::Vertex, points[i].point, i});
        }
        return found;
    }

    std::optional<Grip> litGrip(const ToolContext& context) const {
        if (held_ || !context.pointer) return held_;
        return gripNear(context.document.viewport, grips(context.document), context.pointer->at);
    }

    void dragGrip(Document& document, const Pointer& pointer) const {
        const Point to = pointer.pixel();
        previewModification(document, selectedKeys(document), [&](Primitive& p) {
            if (nearestPixel(to) != nearestPixel(held_->at)) moveHandle(p.shape, held_->index, to);
        });
    }

    DragShape kind_;
    std::optional<Point> start_;
    std::optional<Grip> held_;
    Segment ends_;
    std::optional<SetPrimitive> drawn_;
};

} // namespace

std::unique_ptr<Tool> makeDragTool(DragShape kind) { return std::make_unique<DragTool>(kind); }

Point snappedToCleanSlope(Point from, Point to) {
    const Point offset = to - from;
    Point best;
    for (const Point slope : {Point{1, 0}, {0, 1}, {1, 1}, {2, 1}, {1, 2}, {3, 1}, {1, 3}}) {
        const Point direction{std::copysign(slope.x, offset.x), std::copysign(slope.y, offset.y)};
        const Point snapped = direction * std::round(dot(offset, direction) / dot(direction, direction));
        if (distance(snapped, offset) < distance(best, offset)) best = snapped;
    }
    return from + best;
}

} // namespace rastrum::editor
