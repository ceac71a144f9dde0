#pragma once

#include "engine/scene/scene.hpp"
#include "engine/scene/shape_changes.hpp"

// A trace is what an algorithm tells its sink, put into words. The algorithms are the ones that draw.

namespace rastrum {

/// Something to point out on the canvas during a step.
struct Mark {
    enum class Kind : std::uint8_t {
        /// A pixel that the algorithm weighs up, at `from`.
        Candidate,
        /// An exact position, at `from`.
        Point,
        /// A part of the shape as it now stands.
        Remains,
        /// The edge that the step is about.
        Edge,
    };
    Kind kind = Kind::Point;
    Point from;
    Point to = {};
    std::string label = {};
};

struct TraceStep {
    /// One for each of the trace's columns.
    std::vector<std::string> cells;
    /// One sentence on why the step went as it did.
    std::string why;
    /// The pixels that it draws. The first is the one that was decided; any others may be mirror images.
    std::vector<Span> spans = {};
    std::vector<Mark> marks = {};
    /// Where a curve's step is along it.
    double t = 0;
};

struct Trace {
    std::string algorithm;
    std::vector<std::string> columns;
    std::vector<TraceStep> steps = {};
    /// What the reader should know, such as that the trace leaves something out.
    std::vector<std::string> notes = {};
    /// For a line: the pixels that the other line algorithm would draw instead of ours.
    std::vector<Pixel> otherPixels = {};
    std::optional<Clip> clip = std::nullopt;
};

/// A trace ends here, with a note.
constexpr std::size_t mostTraceSteps = 50'000;

enum class TracePart : std::uint8_t { Outline, Fill };

/// The parts of a primitive that can be traced, the most telling first.
std::vector<TracePart> traceableParts(const Primitive& primitive);

/// A small shape is traced whole, a large one as far as it crosses the canvas.
Result<Trace> tracePrimitive(const Scene& scene, Key key, TracePart part);

Result<Trace> traceClip(const Shape& shape, const Clip& clip);

/// The first step that draws the pixel.
std::optional<std::size_t> stepDrawing(const Trace& trace, Pixel pixel);

/// The levels of de Casteljau's or de Boor's construction at `t`, from the control points down to the curve's point.
std::vector<std::vector<Point>> constructionAt(const Curve& curve, double t);

/// Where a curve's parameter ends: at 1 for a Bézier curve, at the number of spans for a B-spline.
double lastParameter(const Curve& curve);

/// The curve, if the steps go along its parameter. They do not if it is dashed or being clipped.
const Curve* constructedCurve(const Trace& trace, const Shape& shape);

/// "1001": the bits for y max, y min, x max and x min.
std::string outcodeText(unsigned code);

std::string traceAsTable(const Trace& trace);
std::string traceAsCsv(const Trace& trace);
/// With tabs between the cells, as a spreadsheet or a word processor takes a table from the clipboard.
std::string traceAsCells(const Trace& trace);

/// For a report. `id` is that of the primitive, and goes in the title.
std::string traceAsMarkdown(const Trace& trace, std::string_view id);
std::string traceAsLatex(const Trace& trace, std::string_view id);

} // namespace rastrum
