#include "engine/language/translate.hpp"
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

    Trace trace{tr("Scanline fill"), {"y", tr("active edges"), tr("spans")}};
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
        const std::string enclosed = s.spans.empty() ? tr("no pixel centre") : step.cells.back();
        step.why = joining.empty()
                       ? trCount(s.activeEdges.size(),
                                 "Row {1} crosses {0} active edge; sorted by x and taken in pairs, they enclose {2}.",
                                 "Row {1} crosses {0} active edges; sorted by x and taken in pairs, they enclose {2}.",
                                 s.y, enclosed)
                       : trCount(s.activeEdges.size(),
                                 "Row {1} crosses {0} active edge (new from the edge table: {2}); sorted by x and "
                                 "taken in pairs, they enclose {3}.",
                                 "Row {1} crosses {0} active edges (new from the edge table: {2}); sorted by x and "
                                 "taken in pairs, they enclose {3}.",
                                 s.y, listed(joining, edgeName), enclosed);
        trace.steps.push_back(std::move(step));
    });
    if (spans > mostTraceSpans) trace.notes.emplace_back(tr("The trace stops after 2,000,000 spans."));
    return trace;
}

Trace traceEllipseFill(const Ellipse& ellipse, const Region& region) {
    Trace trace{tr("Scanline fill"), {"y", tr("left"), tr("right"), tr("spans")}};
    const Oval oval(ellipse);
    convexSpans(oval, region, [&](const Span& span) {
        const auto y = static_cast<double>(span.y);
        const Interval inside = oval.at(y);
        const std::string left = roundedNumber(inside.left, 2);
        const std::string right = roundedNumber(inside.right, 2);
        trace.steps.push_back(
            {{to_string(span.y), left, right, spanText(span)},
             tr("Row {} meets the ellipse at x = {} and x = {}, which enclose {}.", span.y, left, right,
                spanText(span)),
             {span},
             {{Mark::Kind::Point, {inside.left, y}, {}, left}, {Mark::Kind::Point, {inside.right, y}, {}, right}}});
    });
    return trace;
}

Trace traceFloodFill(const Scene& scene, Key key) {
    const auto& flood = std::get<FloodFill>(scene.at(key).shape);
    const Canvas& canvas = scene.canvas();
    Trace trace{flood.connectivity == Connectivity::Four ? tr("Flood fill, 4-connected")
                                                         : tr("Flood fill, 8-connected"),
                {"k", "y", tr("from x"), tr("to x"), tr("stack")}};
    const Pixel seed = nearestPixel(flood.seed);
    if (!canvas.region().contains(seed)) {
        trace.notes.emplace_back(tr("The seed lies outside the canvas, so nothing is filled."));
        return trace;
    }
    if (flood.tolerance > 0)
        trace.notes.push_back(
            tr("A pixel has the old colour if each channel is within {} of the seed's.", flood.tolerance));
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
            std::string why = trace.steps.empty()
                                  ? tr("From the seed {}, the old colour runs from x = {} to {}: it is filled and "
                                       "pushed on the stack.",
                                       coordinates(seed), span.left, span.right - 1)
                                  : tr("In row {}, beside the span last taken off the stack, the old colour runs from "
                                       "x = {} to {}: it is filled and pushed on the stack.",
                                       span.y, span.left, span.right - 1);
            trace.steps.push_back({{to_string(trace.steps.size()), to_string(span.y), to_string(span.left),
                                    to_string(span.right - 1), to_string(s.waiting + 1)},
                                   std::move(why),
                                   {span}});
        });
    return trace;
}

} // namespace rastrum
