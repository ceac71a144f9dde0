#include "engine/raster/smooth/convex_sides.hpp"

namespace rastrum {

void traceConvex(const Capsule& capsule, const Region& band, Piece& piece) {
    const Capsule::Sides straight = capsule.sides();
    const Point upper = capsule.axis().from;
    const Point lower = capsule.axis().to;
    const double radius = capsule.radius();
    const auto trace = [&](Side& side, Point start, double halfWidth) {
        side.start(capsule.top(), band);
        side.followArc(start.y, upper, halfWidth, radius);
        side.followLine(start.y + straight.height, start, slantOf(lower - upper));
        side.followArc(capsule.bottom(), lower, halfWidth, radius);
    };
    trace(piece.left, straight.left, -radius);
    trace(piece.right, straight.right, radius);
}

void traceConvex(const Quad& quad, const Region& band, Piece& piece) {
    const std::array<Point, 4>& corners = quad.corners;
    const auto top = static_cast<std::size_t>(std::ranges::min_element(corners, {}, &Point::y) - corners.begin());
    const auto trace = [&](Side& side, std::size_t step) {
        side.start(corners[top].y, band);
        // The edges that lead back up add nothing.
        for (std::size_t i = 0; i < 3; ++i) {
            const Point from = corners[(top + i * step) % 4];
            const Point to = corners[(top + (i + 1) * step) % 4];
            side.followLine(to.y, from, slantOf(to - from));
        }
    };
    const bool clockwise = cross(corners[2] - corners[0], corners[3] - corners[1]) > 0;
    trace(piece.left, clockwise ? 3 : 1);
    trace(piece.right, clockwise ? 1 : 3);
}

void traceConvex(const Oval& oval, const Region& band, Piece& piece) {
    const auto trace = [&](Side& side, double halfWidth) {
        side.start(oval.top(), band);
        side.followArc(oval.bottom(), oval.centre(), halfWidth, oval.halfHeight(), oval.lean());
    };
    trace(piece.left, -oval.halfWidth());
    trace(piece.right, oval.halfWidth());
}

} // namespace rastrum
