#include "engine/geometry/path/weiler_atherton.hpp"
#include "engine/language/translate.hpp"
#include "engine/tracing/tracers.hpp"

namespace rastrum {
namespace {

using ClipStepKind = WeilerAthertonStep::Kind;

/// Keeps the marks of a shape with very many points within bounds.
constexpr std::size_t mostMarksInStep = 2000;

void markTrack(const Track& track, Mark::Kind kind, const Box& window, std::vector<Mark>& marks) {
    const double size = length(window.size());
    const std::vector<Point> line = flattened(track, {std::max(0.05, size * 1e-4), window.grown(size)});
    forEachEdge(line, false, [&](Point from, Point to) {
        if (marks.size() < mostMarksInStep) marks.push_back({kind, from, to});
    });
}

std::string crossingName(std::size_t number) { return fmt::format("I{}", number + 1); }

/// Its action, its two ends, and why.
std::array<std::string, 4> describe(const WeilerAthertonStep& s) {
    const std::string from = crossingName(s.fromCrossing);
    const std::string to = crossingName(s.toCrossing);
    switch (s.kind) {
    case ClipStepKind::Entry:
        return {tr("enters"), from, "",
                tr("The outline enters the window at {}: going round the border, this is crossing {}.",
                   coordinates(s.from), from)};
    case ClipStepKind::Exit:
        return {tr("leaves"), from, "",
                tr("The outline leaves the window at {}: going round the border, this is crossing {}.",
                   coordinates(s.from), from)};
    case ClipStepKind::AlongOutline:
        return {tr("follow the outline"), from, to,
                tr("From {}, piece {} follows the outline inside the window until it meets the border at {}.", from,
                   s.piece + 1, to)};
    case ClipStepKind::AlongBorder:
        return {tr("follow the border"), from, to,
                tr("At {} it turns onto the border, on the side that lies in the shape, as far as {}.", from, to)};
    case ClipStepKind::WholeContour:
        return {tr("keep whole"), "", "",
                tr("This contour never meets the border, and lies inside, so it is kept as it is.")};
    case ClipStepKind::WholeWindow: break;
    }
    return {tr("keep the window"), "", "",
            tr("The whole border lies inside the shape, so the window itself is a piece.")};
}

} // namespace

Trace traceWeilerAtherton(std::span<const Contour> contours, FillRule rule, const Box& window) {
    constexpr std::size_t mostStepsMarkedInFull = 200;
    Trace trace{"Weiler–Atherton", {tr("piece"), tr("action"), tr("from"), tr("to"), tr("points")}};
    // The crossings, and the pieces so far.
    std::vector<Mark> found;
    const std::vector<Contour> pieces = weilerAtherton(contours, rule, window, [&](const WeilerAthertonStep& s) {
        if (isFull(trace)) return;
        if (trace.steps.size() >= mostStepsMarkedInFull) found.clear();
        const bool isCrossing = s.kind <= ClipStepKind::Exit;
        auto [action, from, to, why] = describe(s);
        std::vector<Point> points{s.added.empty() ? s.from : s.added.front().track.from()};
        for (const CutTrack& part : s.added) points.push_back(part.track.to());
        if (isCrossing) found.push_back({Mark::Kind::Point, s.from, {}, from + ' ' + action});

        TraceStep step{{isCrossing ? "" : std::to_string(s.piece + 1), action, from, to,
                        listed(points, [](Point p) { return coordinates(p); })},
                       why};
        step.marks = found;
        for (const CutTrack& part : s.added) {
            markTrack(part.track, Mark::Kind::Edge, window, step.marks);
            markTrack(part.track, Mark::Kind::Remains, window, found);
        }
        if (s.kind == ClipStepKind::AlongBorder && s.closesPiece)
            step.why = tr("{} It began there, and is complete.", step.why);
        trace.steps.push_back(std::move(step));
    });
    trace.steps.push_back({{"", tr("done"), "", "", ""},
                           pieces.empty()
                               ? tr("No part of the shape's area lies in the window, so nothing is kept.")
                               : trCount(pieces.size(), "Every crossing is used, which leaves {} separate piece.",
                                         "Every crossing is used, which leaves {} separate pieces."),
                           {},
                           found});
    return trace;
}

Trace traceCutting(std::span<const Contour> contours, const Box& window) {
    Trace trace{tr("Cutting at the window's edges"), {tr("contour"), tr("kind"), tr("from"), tr("to"), tr("action")}};
    trace.notes.emplace_back(
        tr("The outline is cut wherever it crosses the line of an edge, so each part lies on one side."));
    for (std::size_t i = 0; i < contours.size(); ++i) {
        for (const CutTrack& part : cutByWindow(contours[i], window)) {
            if (isFull(trace)) return trace;
            const Track& track = part.track;
            const char* const kind = track.isStraight() ? tr("line") : track.arc ? tr("arc") : tr("curve");
            const bool kept = part.place != CutTrack::Place::Outside;
            const std::string from = coordinates(track.from());
            const std::string to = coordinates(track.to());
            TraceStep step{{std::to_string(i + 1), kind, from, to, kept ? tr("keep") : tr("drop")},
                           kept ? tr("The {} from {} to {} lies in the window, and is kept.", kind, from, to)
                                : tr("The {} from {} to {} lies outside the window, and is dropped.", kind, from, to),
                           {},
                           {{Mark::Kind::Point, track.from()}, {Mark::Kind::Point, track.to()}}};
            markTrack(track, kept ? Mark::Kind::Remains : Mark::Kind::Edge, window, step.marks);
            trace.steps.push_back(std::move(step));
        }
    }
    return trace;
}

} // namespace rastrum
