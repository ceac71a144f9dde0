#include "engine/raster/scanline_fill.hpp"
#include "engine/render/kernels/surface.hpp"
#include "engine/render/render.hpp"
#include "engine/render/tolerant_flood.hpp"
#include "engine/tracing/tracers.hpp"

namespace rastrum {
namespace {

using std::to_string;

std::string edgeName(const PolygonEdge& edge) { return fmt::format("e{}", edge.index + 1); }

} // namespace

Trace traceScanlineFill(std::span<const Point> points, const Region& region) {
    constexpr std::size_t mostEdgesMarked = 24;
    std::vector<Pixel> vertices;
    for (const Point p : points) vertices.push_back(nearestPixel(p));

    Trace trace{"Scanline fill", {"y", "active edges", "spans"}};
    std::size_t spans = 0;
    scanlineFill(vertices, region, [&](const ScanlineStep& s) {
        if (spans > mostTraceSpans) return;
        spans += s.spans.size();
        TraceStep step{{to_string(s.y),
                        listed(s.activeEdges,
                               [](const PolygonEdge& e) { return edgeName(e) + ":" + roundedNumber(e.crossing(), 2); }),
                        listed(s.spans, spanText)},
                       {},
                       {s.spans.begin(), s.spans.end()}};
        std::vector<PolygonEdge> joining;
        for (const PolygonEdge& edge : s.activeEdges) {
            if (edge.top == s.y) joining.push_back(edge);
            if (step.marks.size() >= 2 * mostEdgesMarked) continue;
            step.marks.push_back({Mark::Kind::Edge, centreOf(vertices[edge.index]),
                                  centreOf(vertices[(edge.index + 1) % vertices.size()])});
            step.marks.push_back({Mark::Kind::Point, {edge.crossing(), static_cast<double>(s.y)}, {}, edgeName(edge)});
        }
        step.why =
            fmt::format("Row {} crosses {}{}; sorted by x and taken in pairs, they enclose {}.", s.y,
                        counted(s.activeEdges.size(), "active edge"),
                        joining.empty() ? "" : fmt::format(" (new from the edge table: {})", listed(joining, edgeName)),
                        s.spans.empty() ? "no pixel centre" : listed(s.spans, spanText));
        trace.steps.push_back(std::move(step));
    });
    if (spans > mostTraceSpans) trace.notes.emplace_back("The trace stops after 2,000,000 spans.");
    return trace;
}

Trace traceEllipseFill(const Ellipse& ellipse, const Region& region) {
    Trace trace{"Scanline fill", {"y", "left", "right", "spans"}};
    const Oval oval(ellipse);
    convexSpans(oval, region, [&](const Span& span) {
        const auto y = static_cast<double>(span.y);
        const Interval inside = oval.at(y);
        const std::string left = roundedNumber(inside.left, 2);
        const std::string right = roundedNumber(inside.right, 2);
        trace.steps.push_back(
            {{to_string(span.y), left, right, spanText(span)},
             fmt::format("Row {} meets the ellipse at x = {} and x = {}, which enclose {}.", span.y, left, right,
                         spanText(span)),
             {span},
             {{Mark::Kind::Point, {inside.left, y}, {}, left}, {Mark::Kind::Point, {inside.right, y}, {}, right}}});
    });
    return trace;
}

Trace traceFloodFill(const Scene& scene, Key key) {
    const auto& flood = std::get<FloodFill>(scene.at(key).shape);
    const Canvas& canvas = scene.canvas();
    Trace trace{flood.connectivity == Connectivity::Four ? "Flood fill, 4-connected" : "Flood fill, 8-connected",
                {"k", "y", "from x", "to x", "stack"}};
    const Pixel seed = nearestPixel(flood.seed);
    if (!canvas.region().contains(seed)) {
        trace.notes.emplace_back("The seed lies outside the canvas, so nothing is filled.");
        return trace;
    }
    if (flood.tolerance > 0)
        trace.notes.push_back(
            fmt::format("A pixel has the old colour if each channel is within {} of the seed's.", flood.tolerance));
    Image beneath = filledImage(canvas.width, canvas.height, canvas.background);
    renderPlaces(beneath, scene, {0, scene.placeOf(key)}, canvas.region(), {});
    const Surface surface = surfaceOf(beneath, canvas);
    floodFill(
        canvas.width, canvas.height, seed, flood.connectivity,
        [&](int y, BitWord* bits) {
            markRowWithin(surface.at(0, y), canvas.width, *surface.at(seed.x, seed.y), flood.tolerance, bits);
        },
        [&](const FloodStep& s) {
            if (isFull(trace)) return;
            const Span& span = s.span;
            const std::string found = trace.steps.empty()
                                          ? fmt::format("From the seed {}", coordinates(seed))
                                          : fmt::format("In row {}, beside the span last taken off the stack", span.y);
            trace.steps.push_back(
                {{to_string(trace.steps.size()), to_string(span.y), to_string(span.left), to_string(span.right - 1),
                  to_string(s.waiting + 1)},
                 fmt::format("{}, the old colour runs from x = {} to {}: it is filled and pushed on the stack.", found,
                             span.left, span.right - 1),
                 {span}});
        });
    return trace;
}

} // namespace rastrum
