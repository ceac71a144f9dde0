#include "engine/geometry/path/dash.hpp"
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

std::pair<std::string_view, std::string_view> sourceAndReason(const WalkedPixel& walked, const Shape& shape) {
    const LineAlgorithm* const algorithm = lineAlgorithmOf(shape);
    switch (walked.source) {
    case WalkedPixel::Source::Line:
        return {algorithmName(algorithm != nullptr ? *algorithm : LineAlgorithm::Bresenham),
                "Followed one pixel along its longer axis, the straight piece"};
    case WalkedPixel::Source::Chain: return {"curve", "Followed one pixel along its faster axis, the curve"};
    case WalkedPixel::Source::Ring: break;
    }
    return {"MidPoint", "By the midpoint algorithm, mirrored into this quadrant, the ellipse"};
}

} // namespace

Trace traceWalk(const Shape& shape, const StyleDetails& details, const Region& region) {
    Trace trace{"Outline, piece by piece", {"contour", "k", "by", "x", "y"}};
    std::optional<DashPattern> pattern;
    if (!details.dashes.empty()) {
        pattern.emplace(details.dashes, details.dashOffset);
        trace.columns.emplace_back("dash");
    }
    for (const WalkedPixel& walked : pixelsInOrder(shape, region)) {
        if (isFull(trace)) break;
        const auto [source, reason] = sourceAndReason(walked, shape);
        const bool on = !pattern || pattern->isOn(static_cast<double>(walked.place));
        TraceStep step{{std::to_string(walked.contour + 1), std::to_string(walked.place), std::string(source),
                        std::to_string(walked.pixel.x), std::to_string(walked.pixel.y)},
                       fmt::format("{} passes nearest to {}{}.", reason, coordinates(walked.pixel),
                                   on ? "" : ", which falls in a gap")};
        if (pattern) step.cells.emplace_back(on ? "on" : "off");
        if (on) step.spans.push_back(spanOf(walked.pixel));
        else step.marks.push_back({Mark::Kind::Candidate, centreOf(walked.pixel)});
        trace.steps.push_back(std::move(step));
    }
    return trace;
}

Trace traceWindingFill(const Shape& shape, FillRule rule, const Region& region) {
    constexpr std::size_t mostMarked = 24;
    const bool evenOdd = rule == FillRule::EvenOdd;
    Trace trace{evenOdd ? "Scanline fill, even-odd" : "Scanline fill, nonzero", {"y", "crossings", "winding", "spans"}};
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
        step.why = fmt::format("Row {} crosses {}, each adding 1 or -1 by its direction; where the sum is {} lies {}.",
                               row.y, counted(row.crossings.size(), "edge"), evenOdd ? "odd" : "not 0",
                               row.spans.empty() ? "no pixel centre" : step.cells.back());
        trace.steps.push_back(std::move(step));
    });
    if (spans > mostTraceSpans) trace.notes.emplace_back("The trace stops after 2,000,000 spans.");
    return trace;
}

} // namespace rastrum
