#include "engine/language/translate.hpp"
#include "engine/raster/bresenham.hpp"
#include "engine/raster/dda.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/tracing/tracers.hpp"

namespace rastrum {
namespace {

using std::to_string;

void traceDda(Pixel a, Pixel b, const Region& region, Trace& trace) {
    const LineWalk walk = lineWalk(a, b, LineAlgorithm::Dda);
    const char lead = walk.steep ? 'y' : 'x';
    const char other = walk.steep ? 'x' : 'y';
    const std::string slope = roundedNumber(
        static_cast<double>(walk.side * walk.minor) / static_cast<double>(std::max<std::int64_t>(walk.major, 1)), 4);
    dda(a, b, region, [&](const DdaStep& s) {
        if (isFull(trace)) return;
        const double real = walk.steep ? s.exact.x : s.exact.y;
        const int rounded = walk.steep ? s.pixel.x : s.pixel.y;
        std::string why =
            s.index == 0 ? tr("Start at {}; each step adds 1 to {} and the slope, {}, to {}.", coordinates(s.pixel),
                              lead, slope, other)
            : rounded - real == 0.5
                ? tr("Adding {} makes {} = {}, which rounds to {}: a tie takes the larger coordinate.", slope, other,
                     roundedNumber(real, 4), rounded)
                : tr("Adding {} makes {} = {}, which rounds to {}.", slope, other, roundedNumber(real, 4), rounded);
        trace.steps.push_back(
            {{to_string(s.index), walk.steep ? slope : "1", walk.steep ? "1" : slope, roundedNumber(s.exact.x, 4),
              roundedNumber(s.exact.y, 4), to_string(s.pixel.x), to_string(s.pixel.y)},
             std::move(why),
             {spanOf(s.pixel)},
             {{Mark::Kind::Point, s.exact, {}, fmt::format("{} = {}", other, roundedNumber(real, 4))}}});
    });
}

/// A row holds a pixel and the `p` that chose it, as the textbook's table does.
void traceBresenham(Pixel a, Pixel b, const Region& region, Trace& trace) {
    const LineWalk walk = lineWalk(a, b, LineAlgorithm::Bresenham);
    const char other = walk.steep ? 'x' : 'y';
    const auto moved = [&](Pixel from, std::int64_t sideways) {
        LineWalk fromThere = walk;
        fromThere.start = from;
        return fromThere.pixel(1, sideways);
    };
    std::optional<BresenhamStep> before;
    bresenham(a, b, region, [&](const BresenhamStep& s) {
        if (isFull(trace)) return;
        TraceStep step{
            {to_string(s.index), before ? to_string(before->p) : "", to_string(s.pixel.x), to_string(s.pixel.y)},
            {},
            {spanOf(s.pixel)}};
        if (before) {
            const Point straight = centreOf(moved(before->pixel, 0));
            const Point diagonal = centreOf(moved(before->pixel, 1));
            const int side = walk.steep ? s.pixel.x : s.pixel.y;
            step.marks = {{Mark::Kind::Candidate, straight},
                          {Mark::Kind::Candidate, diagonal},
                          {Mark::Kind::Point, (straight + diagonal) / 2, {}, fmt::format("p = {}", before->p)}};
            step.why = before->p > 0 ? tr("As p = {} > 0, the line has passed the midpoint: {} moves to {}, "
                                          "and p becomes {} + 2·{} − 2·{} = {}.",
                                          before->p, other, side, before->p, walk.minor, walk.major, s.p)
                                     : tr("As p = {} ≤ 0, the line has not passed the midpoint: {} stays {}, "
                                          "and p becomes {} + 2·{} = {}.",
                                          before->p, other, side, before->p, walk.minor, s.p);
        } else if (s.index == 0) {
            step.why = tr("Start at {}, the end with the lower {}, with p = 2·{} − {} = {}.", coordinates(s.pixel),
                          walk.steep ? 'y' : 'x', walk.minor, walk.major, s.p);
        } else {
            step.why = tr("Jump to step {}, where the line enters the canvas with p = {}.", s.index, s.p);
        }
        trace.steps.push_back(std::move(step));
        before = s;
    });
}

void noteDifferences(Pixel a, Pixel b, const Region& region, LineAlgorithm ours, Trace& trace) {
    const LineWalk own = lineWalk(a, b, ours);
    const LineWalk other = lineWalk(a, b, ours == LineAlgorithm::Dda ? LineAlgorithm::Bresenham : LineAlgorithm::Dda);
    const StepRange steps = visibleSteps(other, region);
    for (std::int64_t i = steps.first; i <= steps.last; ++i) {
        if (own.sidewaysAt(i) != other.sidewaysAt(i)) trace.otherPixels.push_back(other.pixel(i, other.sidewaysAt(i)));
    }
}

} // namespace

Trace traceLines(std::span<const Point> points, bool closed, LineAlgorithm algorithm, const Region& region) {
    const bool isDda = algorithm == LineAlgorithm::Dda;
    Trace trace{std::string(algorithmName(algorithm)), {"k", "p", "x", "y"}};
    if (isDda) trace.columns = {"k", "dx", "dy", tr("real x"), tr("real y"), "x", "y"};
    const std::size_t edges = closed || points.size() == 1 ? points.size() : points.size() - 1;
    if (edges > 1) trace.columns.insert(trace.columns.begin(), tr("edge"));

    for (std::size_t edge = 0; edge < edges && !isFull(trace); ++edge) {
        const Pixel a = nearestPixel(points[edge]);
        const Pixel b = nearestPixel(points[(edge + 1) % points.size()]);
        const std::size_t first = trace.steps.size();
        (isDda ? traceDda : traceBresenham)(a, b, region, trace);
        noteDifferences(a, b, region, algorithm, trace);
        for (std::size_t i = first; edges > 1 && i < trace.steps.size(); ++i) {
            trace.steps[i].cells.insert(trace.steps[i].cells.begin(), to_string(edge + 1));
        }
    }
    return trace;
}

} // namespace rastrum
