#include "engine/raster/kernels/pixel_run.hpp"

namespace rastrum {
namespace {

/// Noise must not tip a diagonal.
bool isSteep(Point from, Point to) { return std::abs(to.y - from.y) > std::abs(to.x - from.x) * (1 + 1e-9); }

/// The point as a run with that heading sees it: going along x, towards larger values.
Point turned(Point p, bool steep, int sign) { return steep ? Point{p.y * sign, p.x} : Point{p.x * sign, p.y}; }

/// From the whole coordinate `first` until `end`, of a segment that is turned.
PixelRun runBetween(Point from, Point to, bool steep, int sign, int first, int end) {
    const double slope = std::min(std::max((to.y - from.y) / (to.x - from.x), -1.0), 1.0);
    const double across = from.y + slope * (first - from.x) + PixelRun::roundingOffset;
    return {steep,
            first * sign,
            sign,
            end - first,
            std::llrint(across * PixelRun::one),
            std::llrint(slope * PixelRun::one)};
}

template <bool Steep, int Sign>
std::size_t followHeading(Point at, std::span<const Point> vertices, const Box visible, PixelRun* last) {
    int first = last->first * Sign + last->count;
    int side = last->sideAt(last->count - 1);
    std::size_t taken = 0;
    for (const Point vertex : vertices) {
        if (isSteep(at, vertex) != Steep || !visible.contains(vertex)) break;
        const Point to = turned(vertex, Steep, Sign);
        const int end = ceilToInt(to.x);
        if (end <= first) break;
        const PixelRun& run = last[taken + 1] = runBetween(turned(at, Steep, Sign), to, Steep, Sign, first, end);
        if (std::abs(run.sideAt(0) - side) > 1) break;
        side = run.sideAt(run.count - 1);
        first = end;
        at = vertex;
        ++taken;
    }
    return taken;
}

} // namespace

PixelRun runAlong(Point from, Point to) {
    const bool steep = isSteep(from, to);
    const int sign = (steep ? to.y > from.y : to.x > from.x) ? 1 : -1;
    from = turned(from, steep, sign);
    to = turned(to, steep, sign);
    return runBetween(from, to, steep, sign, ceilToInt(from.x), ceilToInt(to.x));
}

std::size_t followOn(Point at, std::span<const Point> vertices, const Box& visible, PixelRun* last) {
    const auto follow = last->steep ? (last->sign > 0 ? followHeading<true, 1> : followHeading<true, -1>)
                                    : (last->sign > 0 ? followHeading<false, 1> : followHeading<false, -1>);
    return follow(at, vertices, visible, last);
}

} // namespace rastrum
