#include "engine/raster/wide_stroke.hpp"

namespace rastrum {
namespace {

Point sideOffset(Point from, Point to, double radius) { return perpendicular(unit(to - from)) * radius; }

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

    const std::size_t count = path.size();
    const double radius = stroke.width / 2;
    const bool closed = stroke.closed && count > 2;
    const bool miter = stroke.join == Join::Miter && count > 2;
    const Box near = visible.grown(miter ? radius * miterLimit : radius);
    const std::size_t segments = closed || count == 1 ? count : count - 1;
    for (std::size_t i = 0; i < segments; ++i) {
        const Point from = path[i];
        const Point to = path[(i + 1) % count];
        if (!boxOf(from, to).touches(near)) continue;
        if (!miter) {
            pieces.emplace_back(Capsule(from, to, radius));
            continue;
        }
        const Point offset = sideOffset(from, to, radius);
        pieces.emplace_back(Quad{{from + offset, to + offset, to - offset, from - offset}});
        if (closed || i + 1 < segments) pieces.emplace_back(miterWedge(from, to, path[(i + 2) % count], radius));
        else pieces.emplace_back(Capsule(to, to, radius));
        if (!closed && i == 0) pieces.emplace_back(Capsule(from, from, radius));
    }
    return pieces;
}

} // namespace rastrum
