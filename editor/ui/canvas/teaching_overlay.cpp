#include "editor/tools/gizmo.hpp"
#include "editor/ui/canvas/canvas_painter.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "engine/geometry/cohen_sutherland.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

constexpr ImU32 donePixel = rgb(0x46506A);
constexpr ImU32 doneSpan = rgb(0x9DBDF5);
constexpr ImU32 otherPixel = rgb(0xC13DB0);
constexpr ImU32 kept = rgb(0x0E9F7E);

void drawWindow(const CanvasPainter& painter, const Clip& clip) {
    const Box& window = clip.window;
    const Box& view = painter.visible();
    for (const Point corner : {window.low, window.high}) {
        painter.line({{corner.x, view.low.y}, {corner.x, view.high.y}}, ink::guide, 1, true);
        painter.line({{view.low.x, corner.y}, {view.high.x, corner.y}}, ink::guide, 1, true);
    }
    painter.path(cornersOf(window), true, ink::handle, 1.5F);
    if (clip.algorithm != ClipAlgorithm::CohenSutherland) return;
    const Box near = window.grown(painter.ui.editor.document().viewport.screenPixels(60));
    const Box inner = view.grown(-painter.ui.editor.document().viewport.screenPixels(28));
    if (inner.empty()) return;
    for (const double x : {near.low.x, window.centre().x, near.high.x}) {
        for (const double y : {near.low.y, window.centre().y, near.high.y}) {
            const Point at = inner.clamp({x, y});
            drawCentred(painter.toScreen(at), ink::guide, outcodeText(outcode(at, window)));
        }
    }
}

void drawConstruction(const CanvasPainter& painter, const Curve& curve, double t) {
    constexpr std::array levelColors{ink::guide, kept, otherPixel, ink::handle, ink::cut};
    constexpr std::size_t mostLevelsShown = 24;
    const std::vector<std::vector<Point>> levels = constructionAt(curve, t);
    for (std::size_t k = 0; k + 1 < levels.size(); k += 1 + levels.size() / mostLevelsShown) {
        const ImU32 color = k == 0 ? levelColors[0] : levelColors[1 + (k - 1) % (levelColors.size() - 1)];
        painter.path(levels[k], false, color, 1.5F);
        for (const Point p : levels[k]) painter.dot(p, color, 3);
    }
    if (!levels.empty()) painter.dot(levels.back()[0], ink::focus, 5);
}

void drawMarks(const CanvasPainter& painter, const TraceStep& step) {
    for (const Mark& mark : step.marks) {
        if (mark.kind == Mark::Kind::Edge) painter.line({mark.from, mark.to}, ink::focus, 2.5F);
        if (mark.kind == Mark::Kind::Remains) painter.line({mark.from, mark.to}, kept, 3);
        if (const Pixel p = nearestPixel(mark.from); mark.kind == Mark::Kind::Candidate)
            painter.frame({p.y, p.x, p.x + 1}, ink::focus, 2);
    }
    const bool clearOfPixels = step.spans.empty() || step.spans[0].right - step.spans[0].left > 1;
    const auto clearance = static_cast<float>(clearOfPixels ? 0 : painter.ui.editor.document().viewport.zoom);
    for (const Mark& mark : step.marks) {
        if (mark.kind != Mark::Kind::Point) continue;
        painter.dot(mark.from, ink::label, 3);
        painter.label(mark.from, mark.label, painter.ui.px(7, -26) + ImVec2{clearance, -clearance / 2});
    }
}

} // namespace

void drawTrace(const CanvasPainter& painter) {
    const Editor& editor = painter.ui.editor;
    const AlgorithmView& view = editor.algorithm;
    const Trace& trace = *view.trace;
    const TraceStep& current = trace.steps[view.step];
    const bool filling = view.part == TracePart::Fill;
    for (const TraceStep& step : std::span(trace.steps).first(view.step)) {
        for (const Span& span : step.spans) painter.fill(span, filling ? doneSpan : donePixel);
    }
    for (const Span& span : current.spans)
        painter.fill(span, filling || &span == current.spans.data() ? ink::focus : rgb(0xF7B877));
    if (view.showsOtherAlgorithm) {
        for (const Pixel p : trace.otherPixels) painter.frame({p.y, p.x, p.x + 1}, otherPixel, 2);
    }

    for (const Outline& shape :
         outlinesOf(view.shape, {editor.document().viewport.screenPixels(0.2), painter.visible()}))
        painter.path(shape.points, shape.closed, trace.clip ? ink::guide : ink::handle, 1.5F);
    if (trace.clip) drawWindow(painter, *trace.clip);
    if (const Curve* curve = constructedCurve(view)) drawConstruction(painter, *curve, view.t);
    drawMarks(painter, current);
}

void drawMoment(const CanvasPainter& painter) {
    const Editor& editor = painter.ui.editor;
    const Moment& moment = *editor.document().moment();
    Overlay overlay;
    if (const std::optional<ClipStep>& clip = moment.step.clip) {
        addOutline(overlay, editor.document(), clip->before, Overlay::Stroke::Cut);
        overlay.addBox(clip->clip.window, Overlay::Stroke::Selected);
    }
    if (const Primitive* primitive = moment.step.key ? moment.scene.find(*moment.step.key) : nullptr) {
        const Box box = tightBox(primitive->shape);
        if (!box.empty()) {
            const Box frame = box.grown(editor.document().viewport.screenPixels(6) + 0.5);
            painter.path(cornersOf(frame), true, ink::focus, 1.5F);
            painter.label({frame.low.x, moment.scene.canvas().yUp() ? frame.high.y : frame.low.y}, primitive->id,
                          painter.ui.px(0, -23));
        }
    }
    if (moment.step.pivot) overlay.handles.push_back({*moment.step.pivot, Overlay::Knob::Pivot});
    painter.overlay(overlay);
}

} // namespace rastrum::editor
