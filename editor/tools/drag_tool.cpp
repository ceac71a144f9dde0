#include "editor/editing/editing.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// Lines, rectangles, circles and ellipses: one drag each.
class DragTool final : public Tool {
public:
    explicit DragTool(ToolKind kind) : kind_(kind) {}

    void press(Editor& editor, const Pointer& pointer) override {
        start_ = pointer.pixel();
        move(editor, pointer);
    }

    void move(Editor& editor, const Pointer& pointer) override {
        if (!start_) return;
        Point to = pointer.pixel();
        if (kind_ == ToolKind::Line && pointer.shift) {
            to = snappedToCleanSlope(*start_, to);
        } else if (kind_ == ToolKind::Circle || pointer.shift) {
            const Point offset = to - *start_;
            const bool byRadius = kind_ == ToolKind::Circle && pointer.alt;
            const double side =
                byRadius ? std::round(length(offset)) : std::max(std::abs(offset.x), std::abs(offset.y));
            to = *start_ + Point{std::copysign(side, offset.x), std::copysign(side, offset.y)};
        }
        ends_ = {pointer.alt ? *start_ * 2 - to : *start_, to};
        if (ends_.from == ends_.to) return editor.document().rollBack();
        if (!previewShape(editor, shape(editor.options.lineAlgorithm), name())) start_.reset();
    }

    void release(Editor& editor, const Pointer& pointer) override {
        move(editor, pointer);
        if (start_) commitShape(editor);
        start_.reset();
    }

    bool isBusy() const override { return start_.has_value(); }

    Overlay overlay(const Editor& /*editor*/) const override {
        Overlay overlay;
        const Point size = boxOf(ends_.from, ends_.to).size();
        if (start_) overlay.readout = fmt::format("{} × {}", size.x + 1, size.y + 1);
        return overlay;
    }

    std::string hint(const Editor& /*editor*/) const override {
        const char* const shift = kind_ == ToolKind::Line     ? "Shift snaps to clean slopes. "
                                  : kind_ == ToolKind::Circle ? ""
                                                              : "Shift makes the sides equal. ";
        return fmt::format("{} {}Alt draws from the centre.",
                           start_ ? "Release to finish; Esc cancels." : fmt::format("Drag out the {}.", name()), shift);
    }

private:
    const char* name() const {
        return kind_ == ToolKind::Line        ? "line"
               : kind_ == ToolKind::Rectangle ? "rectangle"
               : kind_ == ToolKind::Circle    ? "circle"
                                              : "ellipse";
    }

    Shape shape(LineAlgorithm algorithm) const {
        if (kind_ == ToolKind::Line) return Line{ends_.from, ends_.to, algorithm};
        if (kind_ == ToolKind::Rectangle) return Rectangle{ends_.from, ends_.to, algorithm};
        return ellipseIn(boxOf(ends_.from, ends_.to));
    }

    ToolKind kind_;
    std::optional<Point> start_;
    Segment ends_;
};

} // namespace

std::unique_ptr<Tool> makeDragTool(ToolKind kind) { return std::make_unique<DragTool>(kind); }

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
