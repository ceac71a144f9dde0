#include "editor/editing/edits.hpp"
#include "editor/tools/tool.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// Lines, rectangles, circles and ellipses: one drag each.
class DragTool final : public Tool {
public:
    explicit DragTool(DragShape kind) : kind_(kind) {}

    void press(const ToolContext& context, const Pointer& pointer) override {
        start_ = pointer.pixel();
        move(context, pointer);
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        if (!start_) return;
        Point to = pointer.pixel();
        if (kind_ == DragShape::Line && pointer.shift) {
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
        drawn_ = newShape(context.document, shape(context.options.lineAlgorithm), context.options.pen, name());
        if (!previewShape(context.document, *drawn_)) start_.reset();
    }

    void release(const ToolContext& context, const Pointer& pointer) override {
        move(context, pointer);
        if (start_ && drawn_) commitShape(context.document, *drawn_);
        start_.reset();
    }

    bool isBusy() const override { return start_.has_value(); }

    Overlay overlay(const ToolContext& /*context*/) const override {
        Overlay overlay;
        const Point size = boxOf(ends_.from, ends_.to).size();
        if (start_) overlay.readout = fmt::format("{} × {}", size.x + 1, size.y + 1);
        return overlay;
    }

    std::string hint(const ToolContext& /*context*/) const override {
        const char* const shift = kind_ == DragShape::Line     ? "Shift snaps to clean slopes. "
                                  : kind_ == DragShape::Circle ? ""
                                                               : "Shift makes the sides equal. ";
        return fmt::format("{} {}Alt draws from the centre.",
                           start_ ? "Release to finish; Esc cancels." : fmt::format("Drag out the {}.", name()), shift);
    }

private:
    const char* name() const {
        return kind_ == DragShape::Line        ? "line"
               : kind_ == DragShape::Rectangle ? "rectangle"
               : kind_ == DragShape::Circle    ? "circle"
                                               : "ellipse";
    }

    Shape shape(LineAlgorithm algorithm) const {
        if (kind_ == DragShape::Line) return Line{ends_.from, ends_.to, algorithm};
        if (kind_ == DragShape::Rectangle) return Rectangle{ends_.from, ends_.to, algorithm};
        return ellipseIn(boxOf(ends_.from, ends_.to));
    }

    DragShape kind_;
    std::optional<Point> start_;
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
