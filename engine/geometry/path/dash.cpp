#include "engine/geometry/path/dash.hpp"

#include "engine/geometry/liang_barsky.hpp"
#include "engine/geometry/pixel.hpp"

namespace rastrum {
namespace {

/// The part of an edge that lies in a dash.
PathEdge partIn(const PathEdge& edge, DashPattern::Dash dash) {
    const auto moveTo = [&](double length, Point& point, Point& heading, double& mark) {
        const double share = (length - edge.start) / (edge.end - edge.start);
        point = settle(lerp(edge.from, edge.to, share));
        if (edge.fromHeading != edge.toHeading) heading = unit(lerp(edge.fromHeading, edge.toHeading, share));
        mark = length;
    };
    PathEdge part = edge;
    if (dash.start > edge.start) moveTo(dash.start, part.from, part.fromHeading, part.start);
    if (dash.end < edge.end) moveTo(dash.end, part.to, part.toHeading, part.end);
    return part;
}

bool overlaps(const PathEdge& edge, DashPattern::Dash dash, bool endsRun) {
    if (dash.start < dash.end) return dash.start < edge.end && dash.end > edge.start;
    return dash.start >= edge.start && (dash.start < edge.end || (endsRun && dash.start == edge.end));
}

/// A dash that reaches the end of a closed run goes on round the corner, into one that leaves its start.
void joinAcrossStart(std::vector<EdgeRun>& dashes, double total) {
    if (dashes.empty()) return;
    const PathEdge& first = dashes.front().edges.front();
    const PathEdge& last = dashes.back().edges.back();
    if (first.start > 0 || first.end == 0 || last.end < total) return;
    if (dashes.size() == 1) {
        dashes.front().closed = true;
        return;
    }
    std::vector<PathEdge>& joined = dashes.back().edges;
    joined.insert(joined.end(), dashes.front().edges.begin(), dashes.front().edges.end());
    dashes.erase(dashes.begin());
}

} // namespace

DashPattern::DashPattern(std::span<const double> lengths, double offset) {
    const std::size_t count = lengths.size() * (lengths.size() % 2 + 1);
    for (std::size_t i = 0; i < count; ++i) {
        const double start = period_;
        period_ += lengths[i % lengths.size()];
        if (i % 2 == 0) dashes_.push_back({start, period_});
    }
    offset_ = std::fmod(offset, period_);
}

std::int64_t DashPattern::numberAt(double length) const {
    const double periods = std::floor((length + offset_) / period_);
    const auto after = std::ranges::upper_bound(dashes_, length + offset_ - periods * period_, {}, &Dash::start);
    return static_cast<std::int64_t>(periods) * std::ssize(dashes_) + (after - dashes_.begin()) - 1;
}

DashPattern::Dash DashPattern::dash(std::int64_t number) const {
    const std::int64_t periods = floorDivide(number, std::ssize(dashes_));
    const Dash& inPeriod = dashes_[static_cast<std::size_t>(number - periods * std::ssize(dashes_))];
    const double shift = static_cast<double>(periods) * period_ - offset_;
    return {shift + inPeriod.start, shift + inPeriod.end};
}

std::vector<EdgeRun> dashed(const EdgeRun& run, const DashPattern& pattern, const Box& visible) {
    if (run.edges.empty()) return {};
    const double total = run.edges.back().end;
    if (total == 0) return pattern.isOn(0) ? std::vector{run} : std::vector<EdgeRun>();

    std::vector<EdgeRun> dashes;
    std::int64_t lastNumber = 0;
    for (const PathEdge& edge : run.edges) {
        const std::optional<Segment> seen = liangBarsky({edge.from, edge.to}, visible);
        if (!seen || edge.end <= edge.start) continue;
        const auto numberAt = [&](Point p) {
            const double share = distance(edge.from, p) / distance(edge.from, edge.to);
            return pattern.numberAt(edge.start + (edge.end - edge.start) * share);
        };
        // One more at each end allows for rounding.
        const std::int64_t last = numberAt(seen->to) + 1;
        for (std::int64_t number = numberAt(seen->from) - 1; number <= last; ++number) {
            const DashPattern::Dash dash = pattern.dash(number);
            if (!overlaps(edge, dash, !run.closed && edge.end == total)) continue;
            if (dashes.empty() || number != lastNumber || dashes.back().edges.back().to != edge.from)
                dashes.emplace_back();
            dashes.back().edges.push_back(partIn(edge, dash));
            lastNumber = number;
        }
    }
    if (run.closed) joinAcrossStart(dashes, total);
    return dashes;
}

} // namespace rastrum
