#include "engine/geometry/path/dash.hpp"
#include "engine/language/translate.hpp"
#include "engine/raster/outline/winding_fill.hpp"
#include "engine/render/crisp_path.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/tracing/tracers.hpp"

namespace rastrum {
namespace {

std::vector<WalkedPixel> pixelsInOrder(const Shape& shape, const Region& region) {
    std::vector<WalkedPixel> pixels;
    // A ring may give a pixel twice, and there must be enough left to fill a trace.
    PixelWalk walk(region, true, [&](const WalkedPixel& walked) {
        if (pixels.size() < 8 * mostTraceSteps) pixels.push_back(walked);
    });
    walkOutline(shape, walk);
    const auto key = [](const WalkedPixel& w) { return std::tuple(w.contour, w.place, w.pixel.x, w.pixel.y); };
    std::ranges::stable_sort(pixels, {}, key);
    const auto same = [&](const WalkedPixel& a, const WalkedPixel& b) { return key(a) == key(b); };
    pixels.erase(std::unique(pixels.begin(), pixels.end(), same), pixels.end());
    return pixels;
}

std::pair<std::string_view, std::string> sourceAndReason(const WalkedPixel& walked, const Shape& shape) {
    const LineAlgorithm* const algorithm = lineAlgorithmOf(shape);
    const std::string pixel = coordinates(walked.pixel);
    switch (walked.source) {
    case WalkedPixel::Source::Line:
        return {algorithmName(algorithm != nullptr ? *algorithm : LineAlgorithm::Bresenham),
                tr("Followed one pixel along its longer axis, the straight piece passes nearest to {}", pixel)};
    case WalkedPixel::Source::Chain:
        return {tr("curve"), tr("Followed one pixel along its faster axis, the curve passes nearest to {}", pixel)};
    case WalkedPixel::Source::Ring: break;
    }
    return {"MidPoint",
            tr("By the midpoint algorithm, mirrored into this quadrant, the ellipse passes nearest to {}", pixel)};
}

} // namespace

Trace traceWalk(const Shape& shape, const StyleDetails& details, const Region& region) {
    Trace trace{tr("Outline, piece by piece"), {tr("contour"), "k", tr("by"), "x", "y"}};
    std::optional<DashPattern> pattern;
    if (!details.dashes.empty()) {
        pattern.emplace(details.dashes, details.dashOffset);
        trace.columns.emplace_back(tr("dash"));
    }
    for (const WalkedPixel& walked : pixelsInOrder(shape, region)) {
        if (isFull(trace)) break;
        const auto [source, reason] = sourceAndReason(walked, shape);
        const bool on = !pattern || pattern->isOn(static_cast<double>(walked.place));
        TraceStep step{{std::to_string(walked.contour + 1), std::to_string(walked.place), std::string(source),
                        std::to_string(walked.pixel.x), std::to_string(walked.pixel.y)},
                       on ? tr("{}.", reason) : tr("{}, which falls in a gap.", reason)};
        if (pattern) step.cells.emplace_back(on ? tr("on") : tr("off"));
        if (on) step.spans.push_back(spanOf(walked.pixel));
        else step.marks.push_back({Mark::Kind::Candidate, centreOf(walked.pixel)});
        trace.steps.push_back(std::move(step));
    }
    return trace;
}

Trace traceWindingFill(const Shape& shape, FillRule rule, const Region& region) {
    constexpr std::size_t mostMarked = 24;
    const bool evenOdd = rule == FillRule::EvenOdd;
    Trace trace{evenOdd ? tr("Scanline fill, even-odd") : tr("Scanline fill, nonzero"),
                {"y", tr("crossings"), tr("winding"), tr("spans")}};
    std::size_t spans = 0;
    windingFill(crispPolygons(shape, region), rule, region, [&](const WindingRow& row) {
        if (spans > mostTraceSpans) return;
        spans += row.spans.size();
        TraceStep step{{}, {}, {row.spans.begin(), row.spans.end()}};
        std::vector<int> windings;
        for (const WindingCrossing& crossing : row.crossings) {
            windings.push_back((windings.empty() ? 0 : windings.back()) + crossing.turn);
            if (step.marks.size() < mostMarked)
                step.marks.push_back(
                    {Mark::Kind::Point, {crossing.x, static_cast<double>(row.y)}, {}, crossing.turn > 0 ? "+1" : "-1"});
        }
        step.cells = {std::to_string(row.y),
                      listed(row.crossings, [](const WindingCrossing& c) { return roundedNumber(c.x, 2); }),
                      listed(windings, [](int winding) { return std::to_string(winding); }),
                      listed(row.spans, spanText)};
        step.why = trCount(
            row.crossings.size(),
            "Row {1} crosses {0} edge, each adding 1 or -1 by its direction; where the sum is {2} lies {3}.",
            "Row {1} crosses {0} edges, each adding 1 or -1 by its direction; where the sum is {2} lies {3}.", row.y,
            evenOdd ? tr("odd") : tr("not 0"), row.spans.empty() ? tr("no pixel centre") : step.cells.back());
        trace.steps.push_back(std::move(step));
    });
    if (spans > mostTraceSpans) trace.notes.emplace_back(tr("The trace stops after 2,000,000 spans."));
    return trace;
}

} // namespace rastrum
