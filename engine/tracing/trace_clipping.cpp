#include "engine/geometry/cohen_sutherland.hpp"
#include "engine/geometry/liang_barsky.hpp"
#include "engine/geometry/sutherland_hodgman.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/tracing/tracers.hpp"

namespace rastrum {
namespace {

Segment sideOf(WindowEdge edge, const Box& window) {
    constexpr std::array<std::size_t, 4> firstCorner{3, 1, 0, 2};
    const std::array<Point, 4> corners = cornersOf(window);
    const std::size_t first = firstCorner[static_cast<std::size_t>(edge)];
    return {corners[first], corners[(first + 1) % 4]};
}

std::string edgeText(WindowEdge edge, const Box& window) {
    constexpr std::array names{"x min", "x max", "y min", "y max"};
    const Point corner = sideOf(edge, window).from;
    return fmt::format("{} = {}", names[static_cast<std::size_t>(edge)],
                       roundedNumber(edge <= WindowEdge::XMax ? corner.x : corner.y));
}

Mark edgeMark(WindowEdge edge, const Box& window) {
    const Segment side = sideOf(edge, window);
    return {Mark::Kind::Edge, side.from, side.to};
}

std::vector<Mark> segmentMarks(const Segment& segment, std::string fromLabel, std::string toLabel) {
    return {{Mark::Kind::Remains, segment.from, segment.to},
            {Mark::Kind::Point, segment.from, {}, std::move(fromLabel)},
            {Mark::Kind::Point, segment.to, {}, std::move(toLabel)}};
}

Trace traceCohenSutherland(const Segment& line, const Box& window) {
    Trace trace{"Cohen–Sutherland", {"P0", tr("code 0"), "P1", tr("code 1"), tr("action")}};
    cohenSutherland(line, window, [&](const CohenSutherlandStep& s) {
        const std::string fromCode = outcodeText(s.fromCode);
        const std::string toCode = outcodeText(s.toCode);
        TraceStep step{{coordinates(s.segment.from), fromCode, coordinates(s.segment.to), toCode},
                       {},
                       {},
                       segmentMarks(s.segment, "P0 " + fromCode, "P1 " + toCode)};
        if (s.cutAt) {
            const Point cut = crossing(line, *s.cutAt, window);
            step.cells.push_back(tr("cut at {}", edgeText(*s.cutAt, window)));
            step.why =
                tr("The codes {} and {} share no bit, so {} is moved along the line to the edge {}, at {}.", fromCode,
                   toCode, s.fromCode != 0 ? "P0" : "P1", edgeText(*s.cutAt, window), coordinates(cut));
            step.marks.push_back(edgeMark(*s.cutAt, window));
            step.marks.push_back({Mark::Kind::Point, cut, {}, tr("cut")});
        } else if (s.fromCode == 0) {
            step.cells.emplace_back(tr("accept"));
            step.why = tr("Both codes are 0000, so what is left lies inside the window and is kept.");
        } else {
            step.cells.emplace_back(tr("reject"));
            step.marks.erase(step.marks.begin());
            step.why = tr("{} AND {} = {}: both ends are beyond the same edge, so nothing is kept.", fromCode, toCode,
                          outcodeText(s.fromCode & s.toCode));
        }
        trace.steps.push_back(std::move(step));
    });
    return trace;
}

std::string explain(const LiangBarskyStep& s, const LiangBarskyStep& before) {
    const std::string p = roundedNumber(s.p);
    if (s.p == 0) {
        return s.rejected
                   ? tr("As p = 0, the line is parallel to this edge, and q = {} puts it outside: nothing is kept.",
                        roundedNumber(s.q))
                   : tr("As p = 0, the line is parallel to this edge, and q = {} puts it on the inner side.",
                        roundedNumber(s.q));
    }
    const bool enters = s.p < 0;
    const bool moved = s.u1 != before.u1 || s.u2 != before.u2;
    const std::string r = roundedNumber(s.q / s.p, 4);
    const std::string u = roundedNumber(enters ? s.u1 : s.u2, 4);
    const std::string reason =
        enters ? (moved ? tr("As p = {} < 0, the line enters here, at r = q/p = {}, so u1 rises to {}", p, r, u)
                        : tr("As p = {} < 0, the line enters here, at r = q/p = {}, so u1 stays {}", p, r, u))
               : (moved ? tr("As p = {} > 0, the line leaves here, at r = q/p = {}, so u2 falls to {}", p, r, u)
                        : tr("As p = {} > 0, the line leaves here, at r = q/p = {}, so u2 stays {}", p, r, u));
    return s.rejected ? tr("{}; now u1 > u2, and nothing is kept.", reason) : tr("{}.", reason);
}

Trace traceLiangBarsky(const Segment& line, const Box& window) {
    Trace trace{"Liang–Barsky", {tr("edge"), "p", "q", "r", "u1", "u2"}};
    LiangBarskyStep before;
    liangBarsky(line, window, [&](const LiangBarskyStep& s) {
        const std::string u1 = roundedNumber(s.u1, 4);
        const std::string u2 = roundedNumber(s.u2, 4);
        TraceStep step{{edgeText(s.edge, window), roundedNumber(s.p), roundedNumber(s.q),
                        s.p != 0 ? roundedNumber(s.q / s.p, 4) : "", u1, u2},
                       explain(s, before)};
        const auto along = [&](double u) { return lerp(line.from, line.to, std::clamp(u, 0.0, 1.0)); };
        step.marks = segmentMarks({along(s.u1), along(s.u2)}, "u1 = " + u1, "u2 = " + u2);
        if (s.rejected) step.marks.erase(step.marks.begin());
        step.marks.push_back(edgeMark(s.edge, window));
        trace.steps.push_back(std::move(step));
        before = s;
    });
    return trace;
}

void addVertexList(Trace& trace, std::string stage, std::span<const Point> vertices, std::string why) {
    constexpr std::size_t mostMarked = 2000;
    TraceStep step{
        {std::move(stage), std::to_string(vertices.size()), listed(vertices, [](Point p) { return coordinates(p); })},
        std::move(why)};
    for (std::size_t i = 0; i < std::min(vertices.size(), mostMarked); ++i) {
        step.marks.push_back({Mark::Kind::Remains, vertices[i], vertices[(i + 1) % vertices.size()]});
        step.marks.push_back({Mark::Kind::Point, vertices[i], {}, std::to_string(i + 1)});
    }
    trace.steps.push_back(std::move(step));
}

Trace traceSutherlandHodgman(const std::vector<Point>& polygon, const Box& window) {
    Trace trace{"Sutherland–Hodgman", {tr("edge"), tr("count"), tr("vertices")}};
    trace.notes.emplace_back(tr("The result is always one list of vertices, so pieces that the window separates stay "
                                "joined by bridges along its border."));
    trace.notes.emplace_back(tr("A window in a hollow of the polygon can keep such a bridge alone, as a ghost line. "
                                "Weiler-Atherton leaves neither."));
    addVertexList(trace, tr("start"), polygon,
                  tr("The polygon is cut by one window edge at a time, and each result feeds the next."));
    std::vector<Point> before = polygon;
    sutherlandHodgman(polygon, window, [&](const SutherlandHodgmanStep& s) {
        const auto kept = static_cast<std::size_t>(
            std::ranges::count_if(before, [&](Point p) { return depthInside(p, s.edge, window) >= 0; }));
        addVertexList(trace, edgeText(s.edge, window), s.vertices,
                      tr("The edge {} keeps {} of the {} vertices, and adds {} where sides cross it.",
                         edgeText(s.edge, window), kept, before.size(), s.vertices.size() - kept));
        trace.steps.back().marks.push_back(edgeMark(s.edge, window));
        before.assign(s.vertices.begin(), s.vertices.end());
    });
    return trace;
}

Trace traceBy(ClipAlgorithm algorithm, const Shape& shape, const Clip& clip) {
    if (algorithm == ClipAlgorithm::SutherlandHodgman)
        return traceSutherlandHodgman(outlineOf(shape, {}).points, clip.window);
    if (algorithm == ClipAlgorithm::WeilerAtherton)
        return traceWeilerAtherton(pathOf(shape), clip.fill.value_or(FillRule::EvenOdd), clip.window);
    const Segment line{std::get<Line>(shape).from, std::get<Line>(shape).to};
    return algorithm == ClipAlgorithm::CohenSutherland ? traceCohenSutherland(line, clip.window)
                                                       : traceLiangBarsky(line, clip.window);
}

} // namespace

std::string outcodeText(unsigned code) { return fmt::format("{:04b}", code); }

Result<Trace> traceClip(const Shape& shape, const Clip& clip) {
    if (const Result<Shape> outcome = clipped(shape, clip); !outcome) return outcome.failure();
    if (!canBeClipped(shape)) return Failure{tr("the shape had already been clipped away")};
    const std::optional<ClipAlgorithm> used = algorithmUsed(shape, clip);
    Trace trace = used ? traceBy(*used, shape, clip) : traceCutting(pathOf(shape), clip.window);
    // Cutting, like Liang–Barsky, goes by the parameters of the crossings.
    trace.clip = Clip{clip.window, used.value_or(ClipAlgorithm::LiangBarsky), clip.fill};
    if (isFull(trace)) trace.notes.emplace_back(tr("The trace stops after 50,000 steps."));
    return trace;
}

} // namespace rastrum
