#pragma once

#include "editor/document/document.hpp"
#include "engine/tracing/trace.hpp"

namespace rastrum::editor {

/// The step-by-step view of the selected primitive, or of a clip.
struct AlgorithmView {
    /// Nothing while the view is closed or has nothing to show.
    std::optional<Trace> trace;
    std::string whyEmpty;
    /// The shape that is traced, and its name.
    Shape shape;
    std::string subject;
    std::vector<TracePart> parts;
    TracePart part = TracePart::Outline;

    std::size_t step = 0;
    /// For a curve: where the construction is drawn.
    double t = 0;
    bool playing = false;
    float stepsPerSecond = 6;
    double owedSteps = 0;
    bool showsOtherAlgorithm = false;
    /// Counts down the frames to the zoom, by when the panel has opened and the canvas has its new size.
    int framesToZoom = 0;
    /// The size of the canvas's view when the step was last brought into it.
    Point followedSize;

    /// Whether the next trace is this one in other words.
    bool keepsStep = false;
    /// What the trace was made from.
    std::array<std::uint64_t, 4> madeFrom{};
};

/// What the tools are doing, as far as it matters to the view.
struct TraceRequest {
    /// What the clip tool cuts, to be traced in place of the selection.
    std::optional<std::span<const ClipStep>> clipping = std::nullopt;
    /// The canvas must not move under a pointer that is in the middle of something.
    bool mayMoveCanvas = true;
    bool zoomsToNewShape = true;
};

void updateAlgorithmView(AlgorithmView& view, Document& document, const TraceRequest& request, double elapsedSeconds);
/// Puts the canvas back where it was before the view opened.
void closeAlgorithmView(AlgorithmView& view, Document& document);

/// These keep the step in view.
void goToStep(AlgorithmView& view, Document& document, std::ptrdiff_t step);
void goToParameter(AlgorithmView& view, Document& document, double t);
void togglePlayingSteps(AlgorithmView& view, Document& document);
void zoomToAction(const AlgorithmView& view, Document& document);

/// As the engine's, of the trace that is shown.
const Curve* constructedCurve(const AlgorithmView& view);

/// Whether the trace draws that pixel.
bool jumpToPixel(AlgorithmView& view, Pixel pixel);

} // namespace rastrum::editor
