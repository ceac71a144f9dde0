#pragma once

#include "engine/analysis/trace.hpp"

namespace rastrum::editor {

struct Editor;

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

    /// What the trace was made from.
    std::array<std::uint64_t, 4> madeFrom{};
};

void updateAlgorithmView(Editor& editor, double elapsedSeconds);

/// Keeps the step in view.
void goToStep(Editor& editor, std::ptrdiff_t step);
void goToParameter(Editor& editor, double t);
/// Whether the trace draws that pixel.
bool jumpToPixel(Editor& editor, Pixel pixel);
void togglePlayingSteps(Editor& editor);
void zoomToAction(Editor& editor);

} // namespace rastrum::editor
