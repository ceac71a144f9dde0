#include "engine/geometry/path/contour.hpp"

#include "engine/geometry/path/ellipse_part.hpp"

namespace rastrum {

Contour contourThrough(std::span<const Point> points, bool closed) {
    Contour contour{points.front(), {}, closed};
    contour.segments.reserve(points.size());
    for (const Point point : points.subspan(points.size() > 1 ? 1 : 0)) contour.segments.push_back({point});
    return contour;
}

Contour mapped(const Contour& contour, const Affine& map) {
    const bool onlyMoves = map == translation(map.origin);
    Contour result{map(contour.start), {}, contour.closed};
    result.segments.reserve(contour.segments.size());
    Point from = contour.start;
    for (PathSegment segment : contour.segments) {
        const std::optional<EllipsePart> part = onlyMoves ? std::nullopt : arcAlong(from, segment);
        from = segment.to;
        segment.to = map(segment.to);
        for (Point& control : segment.controls) control = map(control);
        if (part) appendArc(result, mapped(*part, map), segment.to);
        else result.segments.push_back(std::move(segment));
    }
    return result;
}

Box hullOf(const Contour& contour) {
    Box box;
    forEachPoint(contour, [&](Point p) { box = unite(box, Box{p, p}); });
    Point from = contour.start;
    for (const PathSegment& segment : contour.segments) {
        if (const std::optional<EllipsePart> part = arcAlong(from, segment)) box = unite(box, boxOf(*part));
        from = segment.to;
    }
    return box;
}

} // namespace rastrum
