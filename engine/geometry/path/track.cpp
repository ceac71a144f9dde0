#include "engine/geometry/path/track.hpp"

#include "engine/geometry/bezier.hpp"

#include <numbers>

namespace rastrum {
namespace {

/// De Casteljau's construction. A cubic, the usual case, needs no memory for it.
template <class Visit> Point construct(const std::vector<Point>& p, double t, Visit&& visit) {
    return p.size() == 4 ? deCasteljau(std::array{p[0], p[1], p[2], p[3]}, t, visit) : deCasteljau(p, t, visit);
}

/// Adds the vertices after `from`, up to `to`, by halving the stretch between them until it is flat or out of sight.
void halveArc(const EllipsePart& arc, CurveVertex from, CurveVertex to, const Flattening& how,
              std::vector<CurveVertex>& vertices) {
    const double half = (from.t + to.t) / 2;
    const CurveVertex middle{arc.at(half), half};
    const Point bulge = middle.point - (from.point + to.point) / 2;
    const Box hull = boxOf(std::array{from.point, to.point, from.point + bulge, to.point + bulge});
    const bool flat = length(bulge) <= how.tolerance && std::max(hull.size().x, hull.size().y) <= longestFlatSegment;
    const bool withinHull = std::abs(arc.sweep) * (to.t - from.t) <= 180;
    const bool finest = to.t - from.t < 1e-9;
    if (finest || (withinHull && (flat || !hull.touches(how.visible)))) return vertices.push_back(to);
    halveArc(arc, from, middle, how, vertices);
    halveArc(arc, middle, to, how, vertices);
}

} // namespace

std::vector<Track> tracksOf(const Contour& contour) {
    std::vector<Track> tracks;
    tracks.reserve(contour.segments.size() + 1);
    Point from = contour.start;
    for (const PathSegment& segment : contour.segments) {
        std::vector<Point> points(segment.controls.size() + 2, from);
        std::copy(segment.controls.begin(), segment.controls.end(), points.begin() + 1);
        points.back() = segment.to;
        tracks.push_back({std::move(points), arcAlong(from, segment)});
        from = segment.to;
    }
    if (contour.closed && (from != contour.start || tracks.empty())) tracks.push_back({{from, contour.start}});
    return tracks;
}

Contour contourOf(std::span<const Track> tracks, bool closed) {
    Contour contour{tracks.front().from(), {}, closed};
    for (const Track& track : tracks) {
        if (track.arc) appendArc(contour, *track.arc, track.to());
        else contour.segments.push_back({track.to(), {track.points.begin() + 1, track.points.end() - 1}});
    }
    if (closed && contour.segments.back().isStraight()) contour.segments.pop_back();
    return contour;
}

Point pointAt(const Track& track, double t) {
    if (t == 0 || t == 1) return t == 0 ? track.from() : track.to();
    return track.arc ? track.arc->at(t) : construct(track.points, t, [](std::span<const Point>) {});
}

Point velocityAt(const Track& track, double t) {
    if (const std::optional<EllipsePart>& arc = track.arc) {
        const Point direction = arc->direction(t);
        return (arc->ellipse.v * direction.x - arc->ellipse.u * direction.y) * (arc->sweep * std::numbers::pi / 180);
    }
    // The control polygon's legs, weighted by Bernstein's polynomials. From the nearer end, no weight starts out too
    // small for a double.
    const std::vector<Point>& p = track.points;
    const std::size_t legs = p.size() - 1;
    const double near = std::min(t, 1 - t);
    auto weight = static_cast<double>(legs);
    for (std::size_t i = 1; i < legs; ++i) weight *= 1 - near;
    Point velocity;
    for (std::size_t i = 0; i < legs; ++i) {
        const std::size_t leg = t <= 0.5 ? i : legs - 1 - i;
        velocity = velocity + (p[leg + 1] - p[leg]) * weight;
        weight *= near / (1 - near) * static_cast<double>(legs - 1 - i) / static_cast<double>(i + 1);
    }
    return velocity;
}

Track partOf(const Track& track, double from, double to) {
    if (track.arc) return {{pointAt(track, from), pointAt(track, to)}, track.arc->between(from, to)};
    // The levels of the construction begin with the control points of what comes before, and end with those of the
    // rest.
    std::vector<Point> p = track.points;
    if (to < 1) construct(track.points, to, [&](std::span<const Point> l) { p[p.size() - l.size()] = l.front(); });
    if (from > 0) construct(p, from / to, [&](std::span<const Point> l) { p[l.size() - 1] = l.back(); });
    return {std::move(p)};
}

Track reversed(Track track) {
    std::reverse(track.points.begin(), track.points.end());
    if (track.arc) track.arc = track.arc->between(1, 0);
    return track;
}

std::vector<CurveVertex> flattenedWithParameters(const Track& track, const Flattening& how) {
    if (track.isStraight()) return {{track.from(), 0}, {track.to(), 1}};
    if (!track.arc) return flattenedWithParameters(Curve{track.points}, how);
    std::vector<CurveVertex> vertices{{track.from(), 0}};
    halveArc(*track.arc, vertices.front(), {track.to(), 1}, how, vertices);
    return vertices;
}

void flatten(const Track& track, const Flattening& how, const VertexSink& sink) {
    if (track.isStraight()) return sink(track.points);
    if (!track.arc) return flatten(Curve{track.points}, how, sink);
    std::vector<Point> points;
    for (const CurveVertex& vertex : flattenedWithParameters(track, how)) points.push_back(vertex.point);
    sink(points);
}

void flatten(const Contour& contour, const Flattening& how, const VertexSink& sink) {
    std::size_t repeated = 0;
    for (const Track& track : tracksOf(contour)) {
        flatten(track, how, [&](std::span<const Point> vertices) {
            sink(vertices.subspan(repeated));
            repeated = 0;
        });
        repeated = 1;
    }
}

} // namespace rastrum
