#include "editor/ui/canvas/canvas_painter.hpp"

#include "editor/ui/widgets/labels.hpp"
#include "engine/geometry/liang_barsky.hpp"

namespace rastrum::editor {

CanvasPainter::CanvasPainter(Ui& context, Point viewCorner)
    : ui(context), list_(*ImGui::GetWindowDrawList()), viewport_(ui.editor.document().viewport),
      canvas_(ui.editor.document().shown().canvas()), corner_(viewCorner),
      visible_(viewport_.visibleBox(canvas_).grown(ui.editor.document().viewport.screenPixels(10))) {}

void CanvasPainter::line(const Segment& segment, ImU32 color, float thickness, bool dashed) const {
    const std::optional<Segment> shown = liangBarsky(segment, visible_);
    if (!shown) return;
    const auto scale = static_cast<float>(ui.editor.interfaceScale);
    // ImGui moves a line by half a pixel. On whole screen pixels an upright one is then crisp.
    const bool upright = segment.from.x == segment.to.x || segment.from.y == segment.to.y;
    const auto place = [&](Point p) {
        const ImVec2 at = toScreen(p);
        return upright ? ImVec2{std::floor(at.x), std::floor(at.y)} : at - ImVec2{0.5F, 0.5F};
    };
    const ImVec2 from = place(shown->from);
    const ImVec2 along = place(shown->to) - from;
    const int pieces = dashed ? 2 * static_cast<int>(length(toPoint(along)) / ui.px(9)) + 1 : 1;
    const ImVec2 piece = along * (1 / static_cast<float>(pieces));
    for (int i = 0; i < pieces; i += 2)
        list_.AddLine(from + piece * static_cast<float>(i), from + piece * static_cast<float>(i + 1), color,
                      thickness * scale);
}

void CanvasPainter::path(std::span<const Point> points, bool closed, ImU32 color, float thickness, bool dashed) const {
    constexpr std::size_t mostSegments = 20'000;
    for (std::size_t i = 1; i < std::min(points.size(), mostSegments); ++i)
        line({points[i - 1], points[i]}, color, thickness, dashed);
    if (closed && !points.empty()) line({points.back(), points.front()}, color, thickness, dashed);
}

std::optional<std::array<ImVec2, 2>> CanvasPainter::screenBox(const Span& span) const {
    const Box box = boxOf(Region{span.left, span.y, span.right, span.y + 1}).grown(0.5);
    if (!box.touches(visible_)) return std::nullopt;
    const Box screen = boxOf(toPoint(toScreen(visible_.clamp(box.low))), toPoint(toScreen(visible_.clamp(box.high))));
    return std::array{toVec(screen.low),
                      toVec({std::max(screen.high.x, screen.low.x + 1), std::max(screen.high.y, screen.low.y + 1)})};
}

void CanvasPainter::fill(const Span& span, ImU32 color) const {
    const float gap = viewport_.zoom >= 8 ? 1 : 0;
    if (const auto box = screenBox(span)) list_.AddRectFilled((*box)[0] + ImVec2{gap, gap}, (*box)[1], color);
}

void CanvasPainter::frame(const Span& span, ImU32 color, float thickness) const {
    if (const auto box = screenBox(span))
        list_.AddRect((*box)[0], (*box)[1] + ImVec2{1, 1}, color, 0, 0, ui.px(thickness));
}

void CanvasPainter::dot(Point at, ImU32 color, float radius) const {
    if (!visible_.contains(at)) return;
    list_.AddCircleFilled(toScreen(at), ui.px(radius + 1), ink::paper);
    list_.AddCircleFilled(toScreen(at), ui.px(radius), color);
}

void CanvasPainter::label(Point at, std::string_view words, ImVec2 offset) const {
    if (words.empty() || !visible_.contains(at)) return;
    const std::string shown = displayed(ui, words);
    const ImVec2 size = ImGui::CalcTextSize(shown.c_str()) + ui.px(12, 4);
    const Box room{corner_,
                   corner_ + Point{std::max(0.0, viewport_.size.x - size.x), std::max(0.0, viewport_.size.y - size.y)}};
    constexpr int mostMoves = 4;
    Box box;
    for (int moves = 0; moves <= mostMoves; ++moves, offset.y -= size.y + ui.px(2)) {
        const Point low = centreOf(nearestPixel(room.clamp(toPoint(toScreen(at) + offset))));
        box = {low, low + toPoint(size)};
        if (std::ranges::none_of(labels_, [&](const Label& other) { return other.box.touches(box); })) break;
    }
    labels_.push_back({box, shown});
}

void CanvasPainter::drawLabels() const {
    for (const Label& label : labels_) {
        list_.AddRectFilled(toVec(label.box.low), toVec(label.box.high), ink::label, ui.px(4));
        list_.AddText(toVec(label.box.low) + ui.px(6, 2), ink::paper, label.words.c_str());
    }
}

void CanvasPainter::handle(const Overlay::Handle& handle) const {
    using Knob = Overlay::Knob;
    if (!visible_.contains(handle.at)) return;
    const ImVec2 exact = toScreen(handle.at);
    const ImVec2 at{std::floor(exact.x) + 0.5F, std::floor(exact.y) + 0.5F};
    const ImU32 inside = handle.lit ? ink::handle : ink::paper;
    const float rim = ui.px(1) * 1.4F;
    if (handle.knob == Knob::Resize) {
        const ImVec2 half = ui.px(4, 4) + ImVec2{0.5F, 0.5F};
        list_.AddRectFilled(at - half, at + half, inside);
        list_.AddRect(at - half, at + half, ink::handle, 0, 0, ui.px(1));
    } else if (handle.knob == Knob::Pivot) {
        list_.AddCircle(at, ui.px(5), ink::paper, 0, rim + ui.px(2));
        list_.AddCircle(at, ui.px(5), ink::focus, 0, rim);
        list_.AddCircleFilled(at, rim, ink::focus);
    } else {
        const float radius = ui.px(handle.knob == Knob::Rotate ? 5 : handle.knob == Knob::Vertex ? 4 : 3);
        list_.AddCircleFilled(at, radius, inside);
        list_.AddCircle(at, radius, handle.knob == Knob::PivotGrip ? ink::focus : ink::handle, 0, rim);
    }
}

void CanvasPainter::overlay(const Overlay& overlay) const {
    using Stroke = Overlay::Stroke;
    for (const Overlay::Path& each : overlay.paths) {
        const ImU32 color = each.stroke == Stroke::Guide ? ink::guide
                            : each.stroke == Stroke::Cut ? ink::cut
                                                         : ink::handle;
        if (each.stroke == Stroke::Marquee)
            list_.AddRectFilled(toScreen(visible_.clamp(each.points[0])), toScreen(visible_.clamp(each.points[2])),
                                rgb(0x2F7BFF, 30));
        path(each.points, each.closed, color, each.stroke == Stroke::Hover ? 2 : 1, color != ink::handle);
    }
    for (const Overlay::Handle& each : overlay.handles) handle(each);
    if (ui.editor.toolbox.pointer) label(ui.editor.toolbox.pointer->at, overlay.readout, ui.px(16, 18));
}

} // namespace rastrum::editor
