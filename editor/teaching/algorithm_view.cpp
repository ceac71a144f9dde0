#include "editor/teaching/algorithm_view.hpp"

#include "editor/app/editor.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

Result<Trace> traceClipTool(const Editor& editor, AlgorithmView& view) {
    const ToolOptions& options = editor.options;
    if (!options.clipWindow || options.cutShapes.empty())
        return Failure{"Drag out a clip window across a line or a polygon."};
    const Clip clip{*options.clipWindow, options.clipAlgorithm};
    const auto crossing = std::ranges::find_if(
        options.cutShapes, [&](const Shape& s) { return !std::holds_alternative<Empty>(*clipped(s, clip)); });
    view.shape = crossing != options.cutShapes.end() ? *crossing : options.cutShapes.front();
    view.subject = "clip window";
    return traceClip(view.shape, clip);
}

Result<Trace> makeTrace(const Editor& editor, AlgorithmView& view) {
    const Document& document = editor.document();
    view.parts.clear();
    if (editor.toolKind == ToolKind::Clip) return traceClipTool(editor, view);

    const std::optional<Moment>& moment = document.moment();
    std::optional<Key> key = document.selection.single();
    if (moment && moment->step.clip && (!key || key == moment->step.key)) {
        view.shape = moment->step.clip->before;
        view.subject = moment->scene.at(*moment->step.key).id;
        return traceClip(view.shape, moment->step.clip->clip);
    }
    if (!key && moment) key = moment->step.key;
    const Primitive* const primitive = key ? document.shown().find(*key) : nullptr;
    if (primitive == nullptr)
        return Failure{"Select one shape to see how its pixels are chosen. To see clipping, use the clip tool or a "
                       "clip line of the script."};
    view.shape = primitive->shape;
    view.subject = primitive->id;
    view.parts = traceableParts(*primitive);
    if (!view.parts.empty() && std::ranges::find(view.parts, view.part) == view.parts.end())
        view.part = view.parts.front();
    return tracePrimitive(document.shown(), *key, view.part);
}

std::optional<Point> focusOf(const TraceStep& step) {
    if (step.spans.empty()) return std::nullopt;
    return Point{(step.spans[0].left + step.spans[0].right - 1) / 2.0, static_cast<double>(step.spans[0].y)};
}

bool decidesPixelByPixel(const AlgorithmView& view) {
    return !view.trace->clip && view.part == TracePart::Outline && !std::holds_alternative<Curve>(view.shape);
}

void retrace(Editor& editor) {
    AlgorithmView& view = editor.algorithm;
    const auto identity = [&] { return view.trace ? view.subject + ' ' + view.trace->algorithm : std::string(); };
    const std::string before = identity();
    Result<Trace> trace = makeTrace(editor, view);
    view.whyEmpty = !trace ? trace.failure().message : "This shape draws no pixels on the canvas.";
    view.trace = trace && !trace->steps.empty() ? std::optional(std::move(*trace)) : std::nullopt;
    if (identity() != before) {
        view.step = 0;
        view.playing = false;
        view.framesToZoom = editor.toolKind == ToolKind::Select || editor.toolKind == ToolKind::Clip ? 2 : 0;
    }
    if (!view.trace) return;
    view.step = std::min(view.step, view.trace->steps.size() - 1);
    view.t = view.trace->steps[view.step].t;
}

} // namespace

void updateAlgorithmView(Editor& editor, double elapsedSeconds) {
    AlgorithmView& view = editor.algorithm;
    const Document& document = editor.document();
    if (!editor.settings.bottomOpen || editor.bottomTab != BottomTab::Algorithm) {
        view.trace.reset();
        view.playing = false;
        view.framesToZoom = 0;
        view.madeFrom = {};
        return;
    }
    const auto source = [&] {
        const auto choices = static_cast<std::uint64_t>(view.part) << 8 | static_cast<std::uint64_t>(editor.toolKind);
        return std::array{static_cast<std::uint64_t>(document.serial), document.revision(),
                          document.selection.revision(), choices};
    };
    if (view.madeFrom != source()) retrace(editor);
    view.madeFrom = source();
    // The canvas must not move under a pointer that is in the middle of something.
    if (view.framesToZoom > 0 && !editor.tool->isBusy() && --view.framesToZoom == 0) zoomToAction(editor);

    if (!view.playing || !view.trace) return;
    view.owedSteps += std::min(elapsedSeconds, 0.1) * view.stepsPerSecond;
    const double steps = std::floor(view.owedSteps);
    view.owedSteps -= steps;
    if (steps > 0) goToStep(editor, static_cast<std::ptrdiff_t>(view.step) + static_cast<std::ptrdiff_t>(steps));
    view.playing = view.step + 1 < view.trace->steps.size();
}

void goToStep(Editor& editor, std::ptrdiff_t step) {
    AlgorithmView& view = editor.algorithm;
    if (!view.trace) return;
    view.step = static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(step, 0, std::ssize(view.trace->steps) - 1));
    view.t = view.trace->steps[view.step].t;
    Document& document = editor.document();
    const Canvas& canvas = document.shown().canvas();
    const std::optional<Point> focus = focusOf(view.trace->steps[view.step]);
    const double margin = decidesPixelByPixel(view) ? editor.screenPixels(50) : 0;
    if (focus && !document.viewport.visibleBox(canvas).grown(-margin).contains(*focus))
        document.viewport.centreOn(canvas, *focus);
}

void goToParameter(Editor& editor, double t) {
    if (!editor.algorithm.trace) return;
    const std::vector<TraceStep>& steps = editor.algorithm.trace->steps;
    goToStep(editor, std::ranges::min_element(steps, {}, [t](const TraceStep& step) { return std::abs(step.t - t); }) -
                         steps.begin());
    editor.algorithm.t = t;
}

bool jumpToPixel(Editor& editor, Pixel pixel) {
    AlgorithmView& view = editor.algorithm;
    const std::optional<std::size_t> step = view.trace ? stepDrawing(*view.trace, pixel) : std::nullopt;
    if (!step) return false;
    view.step = *step;
    view.t = view.trace->steps[*step].t;
    view.playing = false;
    return true;
}

void togglePlayingSteps(Editor& editor) {
    AlgorithmView& view = editor.algorithm;
    view.playing = view.trace && !view.playing;
    if (view.playing && view.step + 1 == view.trace->steps.size()) goToStep(editor, 0);
}

void zoomToAction(Editor& editor) {
    const AlgorithmView& view = editor.algorithm;
    if (!view.trace) return;
    const Canvas& canvas = editor.document().shown().canvas();
    Viewport& viewport = editor.document().viewport;
    Box box = std::holds_alternative<FloodFill>(view.shape) ? Box() : controlBox(view.shape);
    if (view.trace->clip) box = unite(box, view.trace->clip->window);
    for (const TraceStep& step : view.trace->steps) {
        for (const Span& s : step.spans) box = unite(box, boxOf(centreOf({s.left, s.y}), centreOf({s.right - 1, s.y})));
    }
    viewport.show(canvas, box.grown(1 + length(box.size()) * (view.trace->clip ? 0.08 : 0.02)),
                  std::round(40 * editor.interfaceScale));

    const double legibleZoom = std::round(20 * editor.interfaceScale);
    if (decidesPixelByPixel(view) && viewport.zoom < legibleZoom * 0.6) {
        viewport.zoom = legibleZoom;
        viewport.centreOn(canvas, *focusOf(view.trace->steps[view.step]));
    }
}

} // namespace rastrum::editor
