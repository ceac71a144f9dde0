#include "editor/teaching/algorithm_view.hpp"

#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

Result<Trace> traceClipping(AlgorithmView& view, std::span<const ClipStep> cuts) {
    if (cuts.empty()) return Failure{tr("Drag out a clip window across a shape.")};
    const auto crossing = std::ranges::find_if(
        cuts, [](const ClipStep& cut) { return !std::holds_alternative<Empty>(*clipped(cut.before, cut.clip)); });
    const ClipStep& cut = crossing != cuts.end() ? *crossing : cuts.front();
    view.shape = cut.before;
    view.subject = tr("clip window");
    return traceClip(cut.before, cut.clip);
}

Result<Trace> traceSelection(AlgorithmView& view, const Document& document) {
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
        return Failure{tr("Select one shape to see how its pixels are chosen. To see clipping, use the clip tool or a "
                          "clip line of the script.")};
    view.shape = primitive->shape;
    view.subject = primitive->id;
    view.parts = traceableParts(*primitive);
    if (!view.parts.empty() && std::ranges::find(view.parts, view.part) == view.parts.end())
        view.part = view.parts.front();
    return tracePrimitive(document.shown(), *key, view.part);
}

/// The middle of the step's own pixels, or else of a mirror image of them that is on the canvas.
std::optional<Point> focusOf(const TraceStep& step, const Canvas& canvas) {
    const auto middle = [](const Span& span) {
        return Point{(span.left + span.right - 1) / 2.0, static_cast<double>(span.y)};
    };
    if (step.spans.empty()) return std::nullopt;
    const auto shown =
        std::ranges::find_if(step.spans, [&](const Span& s) { return boxOf(canvas.region()).contains(middle(s)); });
    return middle(shown != step.spans.end() ? *shown : step.spans.front());
}

bool decidesPixelByPixel(const AlgorithmView& view) {
    return !view.trace->clip && view.part == TracePart::Outline && constructedCurve(view) == nullptr;
}

void followStep(AlgorithmView& view, Document& document) {
    const Canvas& canvas = document.shown().canvas();
    Viewport& viewport = document.viewport;
    view.followedSize = viewport.size;
    const std::optional<Point> focus = focusOf(view.trace->steps[view.step], canvas);
    const double margin = decidesPixelByPixel(view) ? viewport.screenPixels(50) : 0;
    if (focus && !viewport.visibleBox(canvas).grown(-margin).contains(*focus)) viewport.centreOn(canvas, *focus);
}

void retrace(AlgorithmView& view, const Document& document, const TraceRequest& request) {
    const auto identity = [&] { return view.trace ? view.subject + ' ' + view.trace->algorithm : std::string(); };
    const std::string before = view.madeFrom[0] == static_cast<std::uint64_t>(document.serial) ? identity() : "";
    view.parts.clear();
    Result<Trace> trace = request.clipping ? traceClipping(view, *request.clipping) : traceSelection(view, document);
    view.whyEmpty = !trace ? trace.failure().message : tr("This shape draws no pixels on the canvas.");
    view.trace = trace && !trace->steps.empty() ? std::optional(std::move(*trace)) : std::nullopt;
    if (!std::exchange(view.keepsStep, false) && identity() != before) {
        view.step = 0;
        view.playing = false;
        view.framesToZoom = request.zoomsToNewShape ? 2 : 0;
    }
    if (!view.trace) return;
    view.step = std::min(view.step, view.trace->steps.size() - 1);
    view.t = view.trace->steps[view.step].t;
}

void play(AlgorithmView& view, Document& document, double elapsedSeconds) {
    view.owedSteps += std::min(elapsedSeconds, 0.1) * view.stepsPerSecond;
    const double steps = std::floor(view.owedSteps);
    view.owedSteps -= steps;
    if (steps > 0)
        goToStep(view, document, static_cast<std::ptrdiff_t>(view.step) + static_cast<std::ptrdiff_t>(steps));
    view.playing = view.step + 1 < view.trace->steps.size();
}

} // namespace

void updateAlgorithmView(AlgorithmView& view, Document& document, const TraceRequest& request, double elapsedSeconds) {
    if (!document.viewportToRestore) document.viewportToRestore = document.viewport;
    const auto source = [&] {
        const std::uint64_t choices = static_cast<std::uint64_t>(view.part) << 1 | (request.clipping ? 1U : 0U);
        return std::array{static_cast<std::uint64_t>(document.serial), document.revision(),
                          document.selection.revision(), choices};
    };
    if (view.madeFrom != source()) retrace(view, document, request);
    view.madeFrom = source();
    if (!view.trace) return;
    if (request.mayMoveCanvas && view.framesToZoom > 0 && --view.framesToZoom == 0) zoomToAction(view, document);
    if (request.mayMoveCanvas && view.followedSize != document.viewport.size) followStep(view, document);
    if (view.playing) play(view, document, elapsedSeconds);
}

void closeAlgorithmView(AlgorithmView& view, Document& document) {
    view.trace.reset();
    view.playing = false;
    view.framesToZoom = 0;
    view.madeFrom = {};
    view.keepsStep = false;
    if (document.viewportToRestore) document.viewport = *std::exchange(document.viewportToRestore, std::nullopt);
}

void goToStep(AlgorithmView& view, Document& document, std::ptrdiff_t step) {
    if (!view.trace) return;
    view.step = static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(step, 0, std::ssize(view.trace->steps) - 1));
    view.t = view.trace->steps[view.step].t;
    followStep(view, document);
}

void goToParameter(AlgorithmView& view, Document& document, double t) {
    if (!view.trace) return;
    const std::vector<TraceStep>& steps = view.trace->steps;
    goToStep(view, document, std::ranges::min_element(steps, {}, [t](const TraceStep& step) {
                                 return std::abs(step.t - t);
                             }) - steps.begin());
    view.t = t;
}

const Curve* constructedCurve(const AlgorithmView& view) {
    return view.trace ? constructedCurve(*view.trace, view.shape) : nullptr;
}

bool jumpToPixel(AlgorithmView& view, Pixel pixel) {
    const std::optional<std::size_t> step = view.trace ? stepDrawing(*view.trace, pixel) : std::nullopt;
    if (!step) return false;
    view.step = *step;
    view.t = view.trace->steps[*step].t;
    view.playing = false;
    return true;
}

void togglePlayingSteps(AlgorithmView& view, Document& document) {
    view.playing = view.trace && !view.playing;
    if (view.playing && view.step + 1 == view.trace->steps.size()) goToStep(view, document, 0);
}

void zoomToAction(const AlgorithmView& view, Document& document) {
    if (!view.trace) return;
    const Canvas& canvas = document.shown().canvas();
    Viewport& viewport = document.viewport;
    Box box = std::holds_alternative<FloodFill>(view.shape) ? Box() : controlBox(view.shape);
    if (view.trace->clip) box = unite(box, view.trace->clip->window);
    for (const TraceStep& step : view.trace->steps) {
        for (const Span& s : step.spans) box = unite(box, boxOf(centreOf({s.left, s.y}), centreOf({s.right - 1, s.y})));
    }
    viewport.show(canvas, box.grown(1 + length(box.size()) * (view.trace->clip ? 0.08 : 0.02)),
                  std::round(40 * viewport.interfaceScale));

    const double legibleZoom = std::round(20 * viewport.interfaceScale);
    const std::optional<Point> focus = focusOf(view.trace->steps[view.step], canvas);
    if (focus && decidesPixelByPixel(view) && viewport.zoom < legibleZoom * 0.6) {
        viewport.zoom = legibleZoom;
        viewport.centreOn(canvas, *focus);
    }
}

} // namespace rastrum::editor
