#include "engine/geometry/path/cut.hpp"

#include "engine/geometry/clip_window.hpp"

namespace rastrum {
namespace {

/// No part is cut off that is shorter than this.
constexpr double shortestPart = 1e-7;

/// Adds the parameters at which a Bézier curve of numbers passes through 0. It can do so only while its control values
/// differ in sign, so it is halved until they do not.
void findRoots(std::vector<double> values, double from, double to, std::vector<double>& roots) {
    const auto [least, most] = std::ranges::minmax(values);
    if (least >= 0 || most <= 0) return;
    const double middle = (from + to) / 2;
    if (to - from < 1e-15) return roots.push_back(middle);
    std::vector<double> firstHalf;
    for (std::size_t count = values.size(); count > 0; --count) {
        firstHalf.push_back(values.front());
        for (std::size_t i = 0; i + 1 < count; ++i) values[i] = (values[i] + values[i + 1]) / 2;
    }
    if (values.front() == 0) roots.push_back(middle);
    findRoots(std::move(firstHalf), from, middle, roots);
    findRoots(std::move(values), middle, to, roots);
}

void addCuts(const Track& track, WindowEdge edge, const Box& window, std::vector<CurveVertex>& cuts) {
    if (track.isStraight()) {
        const double before = depthInside(track.from(), edge, window);
        const double after = depthInside(track.to(), edge, window);
        if (before * after < 0)
            cuts.push_back({crossing({track.from(), track.to()}, edge, window), before / (before - after)});
        return;
    }
    const auto axis = edge <= WindowEdge::XMax ? &Point::x : &Point::y;
    const double line = (edge == WindowEdge::XMin || edge == WindowEdge::YMin ? window.low : window.high).*axis;
    std::vector<double> roots;
    if (track.arc) {
        findCrossings(*track.arc, axis, line, roots);
    } else {
        std::vector<double> values;
        for (const Point p : track.points) values.push_back(p.*axis - line);
        findRoots(std::move(values), 0, 1, roots);
    }
    for (const double t : roots) {
        cuts.push_back({pointAt(track, t), t});
        cuts.back().point.*axis = line;
    }
}

/// A curve may touch the border at any one point, so the clearest of several decides.
CutTrack::Place placeIn(const Box& window, const Track& track) {
    double clearest = 0;
    for (const double t : {0.19, 0.5, 0.73}) {
        const Point p = pointAt(track, t);
        const double depth =
            std::min({p.x - window.low.x, window.high.x - p.x, p.y - window.low.y, window.high.y - p.y});
        if (std::abs(depth) > std::abs(clearest)) clearest = depth;
    }
    if (std::abs(clearest) <= clipSlack) return CutTrack::Place::OnBorder;
    return clearest > 0 ? CutTrack::Place::Inside : CutTrack::Place::Outside;
}

void addParts(const Track& track, const Box& window, std::vector<CutTrack>& parts) {
    std::vector<CurveVertex> cuts;
    for (const WindowEdge edge : windowEdges) addCuts(track, edge, window, cuts);
    std::ranges::sort(cuts, {}, &CurveVertex::t);
    const double size = length((track.arc ? boxOf(*track.arc) : boxOf(track.points)).size());

    CurveVertex from{track.from(), 0};
    const auto addUpTo = [&](const CurveVertex& to) {
        Track part = partOf(track, from.t, to.t);
        part.points.front() = from.point;
        part.points.back() = to.point;
        const CutTrack::Place place = placeIn(window, part);
        if (place != CutTrack::Place::Outside) {
            for (Point* end : {&part.points.front(), &part.points.back()}) *end = window.clamp(*end);
        }
        parts.push_back({std::move(part), place});
        from = to;
    };
    for (const CurveVertex& cut : cuts) {
        if (std::min(cut.t - from.t, 1 - cut.t) * size > shortestPart) addUpTo(cut);
    }
    addUpTo({track.to(), 1});
}

bool noneIsOutside(std::span<const CutTrack> parts) {
    return std::ranges::count(parts, CutTrack::Place::Outside, &CutTrack::place) == 0;
}

} // namespace

std::vector<CutTrack> cutByWindow(const Contour& contour, const Box& window) {
    std::vector<CutTrack> parts;
    for (const Track& track : tracksOf(contour)) addParts(track, window, parts);
    return parts;
}

std::vector<std::vector<CutTrack>> runsWithin(std::vector<CutTrack> parts, CutTrack::Place least, bool ring) {
    const auto isLeftOut = [&](const CutTrack& part) { return part.place < least; };
    if (ring) std::rotate(parts.begin(), std::ranges::find_if(parts, isLeftOut), parts.end());
    std::vector<std::vector<CutTrack>> runs;
    bool running = false;
    for (CutTrack& part : parts) {
        const bool kept = !isLeftOut(part);
        if (kept && !running) runs.emplace_back();
        if (kept) runs.back().push_back(std::move(part));
        running = kept;
    }
    return runs;
}

bool liesWithin(const Contour& contour, const Box& window) { return noneIsOutside(cutByWindow(contour, window)); }

std::vector<Contour> clippedOutline(const Contour& contour, const Box& window) {
    std::vector<CutTrack> parts = cutByWindow(contour, window);
    if (!parts.empty() && noneIsOutside(parts)) return {contour};
    std::vector<Contour> pieces;
    for (std::vector<CutTrack>& run : runsWithin(std::move(parts), CutTrack::Place::OnBorder, contour.closed)) {
        std::vector<Track> tracks;
        tracks.reserve(run.size());
        for (CutTrack& part : run) tracks.push_back(std::move(part.track));
        pieces.push_back(contourOf(tracks, false));
    }
    return pieces;
}

} // namespace rastrum
