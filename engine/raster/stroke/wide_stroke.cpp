#include "engine/raster/stroke/wide_stroke.hpp"

#include <optional>

namespace rastrum {
namespace {

Point sideOffset(Point from, Point to, double radius) { return perpendicular(unit(to - from)) * radius; }

Quad squareEnded(Point from, Point to, double radius) {
    const Point offset = sideOffset(from, to, radius);
    return {{from + offset, to + offset, to - offset, from - offset}};
}

/// The wedge that two square-ended segments leave open on the outside of their corner.
Quad miterWedge(Point before, Point corner, Point after, double radius) {
    const double outwards = cross(corner - before, after - corner) > 0 ? -radius : radius;
    const Point first = sideOffset(before, corner, outwards);
    const Point second = sideOffset(corner, after, outwards);
    const Point middle = (first + second) / 2;
    const double ratioSquared = radius * radius / dot(middle, middle);
    const Point tip = ratioSquared <= miterLimit * miterLimit ? middle * ratioSquared : second;
    return {{corner, corner + first, corner + tip, corner + second}};
}

} // namespace

std::vector<ConvexPiece> strokePieces(std::vector<Point> path, const StrokeGeometry& stroke, const Box& visible) {
    std::vector<ConvexPiece> pieces;
    path.erase(std::unique(path.begin(), path.end()), path.end());
    if (stroke.closed && path.size() > 1 && path.front() == path.back()) path.pop_back();
    if (path.empty()) return pieces;

    const double radius = stroke.width / 2;
    const bool closed = stroke.closed && path.size() > 2;
    const bool miter = stroke.join == Join::Miter && path.size() > 2;
    const Box near = visible.grown(miter ? radius * miterLimit : radius);
    std::optional<Point> before = closed ? std::optional(path.back()) : std::nullopt;
    forEachEdge(path, closed, [&](Point from, Point to) {
        if (boxOf(from, to).touches(near)) {
            if (miter) pieces.emplace_back(squareEnded(from, to, radius));
            else pieces.emplace_back(Capsule(from, to, radius));
            if (miter && before) pieces.emplace_back(miterWedge(*before, from, to, radius));
        }
        before = from;
    });
    for (const Point end : {path.front(), path.back()}) {
        if (miter && !closed && near.contains(end)) pieces.emplace_back(Capsule(end, end, radius));
    }
    return pieces;
}

} // namespace rastrum
