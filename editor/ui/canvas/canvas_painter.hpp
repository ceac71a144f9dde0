#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// Draws over the canvas, in canvas coordinates. Everything is cut to the view first, as floats cannot reach far out.
class CanvasPainter {
public:
    CanvasPainter(Ui& context, Point viewCorner);

    ImVec2 toScreen(Point p) const { return toVec(corner_ + viewport_.toScreen(canvas_, p)); }
    const Box& visible() const { return visible_; }

    void line(const Segment& segment, ImU32 color, float thickness, bool dashed = false) const;
    void path(std::span<const Point> points, bool closed, ImU32 color, float thickness, bool dashed = false) const;
    void fill(const Span& span, ImU32 color) const;
    void frame(const Span& span, ImU32 color, float thickness) const;
    void dot(Point at, ImU32 color, float radius) const;
    /// White text on a dark pill, `offset` screen pixels from the point, and clear of earlier labels if it can be.
    void label(Point at, std::string_view words, ImVec2 offset) const;
    void overlay(const Overlay& overlay) const;

    /// Last, so that nothing is drawn over them.
    void drawLabels() const;

    Ui& ui;

private:
    struct Label {
        Box box;
        std::string words;
    };
    std::optional<std::array<ImVec2, 2>> screenBox(const Span& span) const;
    void handle(const Overlay::Handle& handle) const;

    ImDrawList& list_;
    const Viewport& viewport_;
    const Canvas& canvas_;
    Point corner_;
    Box visible_;
    mutable std::vector<Label> labels_;
};

/// The algorithm view's step, with all the steps before it.
void drawTrace(const CanvasPainter& painter);

/// The primitive, pivot or clip window of the script's command that is being looked at.
void drawMoment(const CanvasPainter& painter);

} // namespace rastrum::editor
