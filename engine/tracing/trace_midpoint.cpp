#include "engine/language/translate.hpp"
#include "engine/raster/ellipse_outline.hpp"
#include "engine/tracing/tracers.hpp"

#include <fmt/format.h>

namespace rastrum {
namespace {

std::string halved(std::int64_t doubled) { return exactNumber(static_cast<double>(doubled) / 2); }

/// The decision value in the textbook's scale, to the last digit.
std::string textbookValue(Int128 p, bool circle) {
    if (circle) return fmt::format("{}", p >> 2);
    const Int128 size = p < 0 ? -p : p;
    return fmt::format("{}{}{}", p < 0 ? "-" : "", size / 16,
                       exactNumber(static_cast<double>(size % 16) / 16).substr(1));
}

std::vector<MidpointStep> walk(const Region& box, const Region& region, bool circle) {
    std::vector<MidpointStep> steps;
    const auto keep = [&](const MidpointStep& step) { steps.push_back(step); };
    const QuadrantWindow window = region.contains(box) ? QuadrantWindow{} : quadrantWindow(box, region);
    if (!circle) {
        midpointEllipse(box, window, keep);
        return steps;
    }
    midpointCircle(box.width() - 1, window, keep);
    midpointCircle(box.width() - 1, window.transposed(), keep);
    std::sort(steps.begin(), steps.end(), [](const MidpointStep& a, const MidpointStep& b) {
        return a.x != b.x ? a.x < b.x : a.region > b.region;
    });
    steps.erase(std::unique(steps.begin(), steps.end(),
                            [](const MidpointStep& a, const MidpointStep& b) { return a.x == b.x; }),
                steps.end());
    return steps;
}

std::vector<Span> mirrorImages(const Region& box, const MidpointStep& step, bool circle) {
    std::vector<Span> spans;
    const auto add = [&](Pixel p) {
        if (std::find(spans.begin(), spans.end(), spanOf(p)) == spans.end()) spans.push_back(spanOf(p));
    };
    plotMirrored(box, step.x, step.y, add);
    if (circle) plotMirrored(box, step.y, step.x, add);
    return spans;
}

/// Says why the step went as it did, and marks the two candidates with the midpoint between them.
void explainDecision(const MidpointStep& s, Point pixel, const std::string& p, bool circle, TraceStep& step) {
    const bool xLeads = s.region == 1;
    const bool inside = xLeads ? s.p < 0 : s.p <= 0;
    const Point outwards = xLeads ? Point{0, 1} : Point{1, 0};
    const Point other = inside ? pixel - outwards : pixel + outwards;
    step.marks = {{Mark::Kind::Candidate, pixel},
                  {Mark::Kind::Candidate, other},
                  {Mark::Kind::Point, (pixel + other) / 2, {}, "p = " + p}};
    const char* const shape = circle ? tr("circle") : tr("ellipse");
    const std::string offset = halved(xLeads ? s.y : s.x);
    if (xLeads) {
        step.why =
            inside ? tr("As p = {} < 0, the midpoint is inside the {}, so the outer pixel is nearer: dy stays {}.", p,
                        shape, offset)
                   : tr("As p = {} ≥ 0, the midpoint is outside the {}, so the inner pixel is nearer: dy drops to {}.",
                        p, shape, offset);
    } else {
        step.why =
            inside ? tr("As p = {} ≤ 0, the midpoint is inside the {}, so the outer pixel is nearer: dx grows to {}.",
                        p, shape, offset)
                   : tr("As p = {} > 0, the midpoint is outside the {}, so the inner pixel is nearer: dx stays {}.", p,
                        shape, offset);
    }
}

} // namespace

Trace traceMidpoint(const Region& box, const Region& region) {
    const bool circle = box.width() == box.height();
    Trace trace{circle ? tr("Midpoint circle") : tr("Midpoint ellipse"),
                {"k", tr("region"), "p", "dx", "dy", "x", "y", tr("mirrored")}};
    for (const MidpointStep& s : walk(box, region, circle)) {
        if (isFull(trace)) break;
        const Pixel pixel = pixelAtOffset(box, s.x, s.y);
        const bool decided = s.region == 1 || s.region == 2;
        const std::string p = decided ? textbookValue(s.p, circle) : "";
        TraceStep step{{}, {}, mirrorImages(box, s, circle)};
        const std::string mirrored =
            listed(std::span(step.spans).subspan(1), [](const Span& m) { return fmt::format("({} {})", m.left, m.y); });
        const std::string part = s.region == 3 ? tr("tip") : decided ? std::to_string(s.region) : "";
        step.cells = {std::to_string(trace.steps.size()),
                      part,
                      p,
                      halved(s.x),
                      halved(s.y),
                      std::to_string(pixel.x),
                      std::to_string(pixel.y),
                      mirrored};
        if (decided) explainDecision(s, centreOf(pixel), p, circle, step);
        else if (s.region == 3)
            step.why = tr("The two regions end short of this flat ellipse's tip, so the last row runs on to the edge "
                          "of its box.");
        else
            step.why = circle ? tr("Start at ({}, {}) from the centre; every pixel is mirrored into eight octants.",
                                   halved(s.x), halved(s.y))
                              : tr("Start at ({}, {}) from the centre; every pixel is mirrored into four quadrants.",
                                   halved(s.x), halved(s.y));
        if (circle) step.cells.erase(step.cells.begin() + 1);
        trace.steps.push_back(std::move(step));
    }
    if (circle) trace.columns.erase(trace.columns.begin() + 1);
    return trace;
}

} // namespace rastrum
