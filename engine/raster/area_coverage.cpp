// Each edge adds or takes away the area to its right. That is exact only if the edges that enter the shape add and
// those that leave it take away, so edges are first cut wherever crossing another one swaps their role.

#include "engine/raster/area_coverage.hpp"

#include <utility>

namespace rastrum {
namespace {

/// Coordinates here are moved by half a pixel, so that pixel n reaches from n to n + 1.
constexpr Point toCellCorner{0.5, 0.5};

struct Edge {
    Point top;
    Point bottom;
    double xPerY = 0;

    double xAt(double y) const { return top.x + (y - top.y) * xPerY; }
};

/// The stretch of an edge between two heights. `sign` is 1 where the inside lies to its right, else -1.
struct Boundary {
    Edge edge;
    double from = 0;
    double to = 0;
    int sign = 1;
};

/// Heights are multiples of 1 / fullCoverage, so those that an outline goes down and comes up again cancel exactly.
Point onCoverageGrid(Point p) {
    return {settle(p.x) + toCellCorner.x,
            static_cast<double>(std::llrint((settle(p.y) + toCellCorner.y) * fullCoverage)) / fullCoverage};
}

Edge edgeBetween(Point a, Point b) {
    if (a.y > b.y) std::swap(a, b);
    return {a, b, a.y < b.y ? (b.x - a.x) / (b.y - a.y) : 0};
}

/// Notes the heights at which `other` starts and stops lying to the left of `edge`.
void noteSwaps(const Edge& edge, const Edge& other, bool otherWinsTies, std::vector<double>& swaps) {
    double from = std::max(edge.top.y, other.top.y);
    double to = std::min(edge.bottom.y, other.bottom.y);
    if (from >= to) return;
    const double leadAtTop = edge.xAt(from) - other.xAt(from);
    const double leadAtBottom = edge.xAt(to) - other.xAt(to);
    if (leadAtTop * leadAtBottom < 0) {
        const double crossing = from + (to - from) * (leadAtTop / (leadAtTop - leadAtBottom));
        (leadAtTop > 0 ? to : from) = static_cast<double>(std::llrint(crossing * fullCoverage)) / fullCoverage;
    } else if (const double lead = leadAtTop + leadAtBottom; lead < 0 || (lead == 0 && !otherWinsTies)) {
        return;
    }
    swaps.push_back(from);
    swaps.push_back(to);
}

/// An edge enters the shape wherever an even number of others lie to its left.
void appendBoundaries(const Edge& edge, std::vector<double>& swaps, std::vector<Boundary>& boundaries) {
    std::sort(swaps.begin(), swaps.end());
    Boundary open{edge, edge.top.y, edge.bottom.y, 1};
    for (std::size_t i = 0; i < swaps.size(); ++i) {
        if (i + 1 < swaps.size() && swaps[i] == swaps[i + 1]) {
            ++i;
            continue;
        }
        if (swaps[i] > open.from) boundaries.push_back({edge, open.from, swaps[i], open.sign});
        open.from = swaps[i];
        open.sign = -open.sign;
    }
    if (open.from < open.to) boundaries.push_back(open);
}

/// A boundary's passage through one row, from `left` to `right`. Heights are in units of coverage, and carry its sign.
struct Passage {
    int y = 0;
    double left = 0;
    double right = 0;
    double height = 0;
    double heightPerX = 0;
};

/// It crosses two pixels at most: the second gets a triangle.
void addSteep(const Passage& p, const Region& region, CoverageRows& rows) {
    const int first = floorToInt(p.left);
    const double overhang = std::max(p.right - (first + 1), 0.0);
    const double triangle = p.heightPerX * overhang * overhang / 2;
    const auto inFirst = static_cast<std::int32_t>(p.height * (first + 1 - (p.left + p.right) / 2) + triangle);
    const auto inSecond = static_cast<std::int32_t>(p.height - triangle);
    const auto column = [&](int x) { return std::min(std::max(x, region.left), region.right); };
    std::int32_t* const cells = rows.row(p.y, column(first), column(first + 2));
    cells[column(first) - region.left] += inFirst;
    cells[column(first + 1) - region.left] += inSecond - inFirst;
    cells[column(first + 2) - region.left] += static_cast<std::int32_t>(p.height) - inSecond;
}

void addShallow(const Passage& p, const Region& region, CoverageRows& rows) {
    // The area beneath a ramp of slope 1 that began `run` before a pixel's right side, within that pixel.
    const auto ramp = [](double run) {
        const double rising = std::min(std::max(run, 0.0), 1.0);
        return rising * (run - rising / 2);
    };
    const int begin = std::clamp(floorToInt(p.left), region.left, region.right);
    const int end = std::clamp(floorToInt(p.right) + 1, region.left, region.right);
    std::int32_t* const cells = rows.row(p.y, begin, end);
    std::int32_t covered = 0;
    for (int x = begin; x < end; ++x) {
        const auto area = static_cast<std::int32_t>(p.heightPerX * (ramp(x + 1 - p.left) - ramp(x + 1 - p.right)));
        cells[x - region.left] += area - std::exchange(covered, area);
    }
    cells[end - region.left] += static_cast<std::int32_t>(p.height) - covered;
}

void accumulate(const Boundary& boundary, CoverageRows& rows) {
    const Region region = rows.region();
    const double from = std::max<double>(boundary.from, region.top);
    const double to = std::min<double>(boundary.to, region.bottom);
    if (from >= to) return;
    const Edge edge = boundary.edge;
    const double scale = boundary.sign * fullCoverage;
    const double heightPerX = std::abs(edge.xPerY) > 1e-9 ? scale / std::abs(edge.xPerY) : 0;
    const bool steep = std::abs(edge.xPerY) <= 1;
    double y = from;
    double x = edge.xAt(y);
    for (int row = floorToInt(from); y < to; ++row) {
        const double nextY = std::min<double>(row + 1, to);
        const double nextX = edge.xAt(nextY);
        const Passage passage{row, std::min(x, nextX), std::max(x, nextX), (nextY - y) * scale, heightPerX};
        if (steep) addSteep(passage, region, rows);
        else addShallow(passage, region, rows);
        y = nextY;
        x = nextX;
    }
}

void sweep(std::span<const Boundary> boundaries, const Region& region, CoverageRows& rows, const CoverageSink& sink) {
    const int step = CoverageRows::rowsAtOnce(region.width());
    for (int top = region.top; top < region.bottom; top += step) {
        rows.cover({region.left, top, region.right, std::min(region.bottom, top + step)});
        for (const Boundary& boundary : boundaries) accumulate(boundary, rows);
        rows.drain(sink);
    }
}

} // namespace

void polygonCoverage(std::span<const Point> vertices, const Region& region, CoverageRows& rows,
                     const CoverageSink& sink) {
    std::vector<Edge> edges;
    edges.reserve(vertices.size());
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        const Edge edge = edgeBetween(onCoverageGrid(vertices[i]), onCoverageGrid(vertices[(i + 1) % vertices.size()]));
        if (edge.top.y < edge.bottom.y && edge.top.y < region.bottom && edge.bottom.y > region.top)
            edges.push_back(edge);
    }
    std::stable_sort(edges.begin(), edges.end(), [](const Edge& a, const Edge& b) { return a.top.y < b.top.y; });

    std::vector<Boundary> boundaries;
    std::vector<const Edge*> earlier;
    std::vector<double> swaps;
    for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
        swaps.clear();
        std::erase_if(earlier, [&](const Edge* other) { return other->bottom.y <= edge->top.y; });
        for (const Edge* other : earlier) noteSwaps(*edge, *other, true, swaps);
        for (auto later = edge + 1; later != edges.end() && later->top.y < edge->bottom.y; ++later)
            noteSwaps(*edge, *later, false, swaps);
        appendBoundaries(*edge, swaps, boundaries);
        earlier.push_back(&*edge);
        // A scribble has far more crossings than edges; those in other rows need not be kept.
        while (!boundaries.empty() && boundaries.back().from >= region.bottom) boundaries.pop_back();
    }
    sweep(boundaries, region, rows, sink);
}

void capsuleCoverage(const Segment& segment, double radius, std::span<const Region> regions, CoverageRows& rows,
                     const CoverageSink& sink) {
    // Each round end is a fan of chords. `turn` is the cosine and sine of the angle that one chord spans.
    constexpr double deepestChord = 1.0 / 64;
    int chords = 2;
    Point turn{0, 1};
    Point halfTurn = unit(turn + Point{1, 0});
    for (; radius * (1 - halfTurn.x) > deepestChord || chords < 8; chords *= 2) {
        turn = halfTurn;
        halfTurn = unit(turn + Point{1, 0});
    }
    // Chords lose two thirds of their depth on average; the vertices between them stand out by as much.
    const double bulge = 1 + (1 - halfTurn.x) * 2 / 3;

    std::vector<Boundary> boundaries;
    boundaries.reserve(2 * static_cast<std::size_t>(chords) + 2);
    Point spoke = perpendicular(unit(segment.to - segment.from)) * radius;
    const Point start = onCoverageGrid(segment.to + spoke);
    Point previous = start;
    const auto lineTo = [&](Point next) {
        const Edge edge = edgeBetween(previous, next);
        if (previous.y != next.y) boundaries.push_back({edge, edge.top.y, edge.bottom.y, next.y < previous.y ? 1 : -1});
        previous = next;
    };
    for (const Point end : {segment.from, segment.to}) {
        lineTo(onCoverageGrid(end + spoke));
        Point turned = spoke * bulge;
        for (int i = 1; i < chords; ++i) {
            turned = turned * turn.x + perpendicular(turned) * turn.y;
            lineTo(onCoverageGrid(end + turned));
        }
        spoke = spoke * -1;
        lineTo(onCoverageGrid(end + spoke));
    }
    for (const Region& region : regions) sweep(boundaries, region, rows, sink);
}

} // namespace rastrum
