// Each edge adds or takes away the area to its right. That is exact only if the edges that enter the shape add and
// those that leave it take away, so edges are first cut wherever crossing another one swaps their role.

#include "engine/raster/smooth/area_boundaries.hpp"

#include "engine/support/progress.hpp"

namespace rastrum {
namespace {

constexpr Point toCellCorner{0.5, 0.5};

/// Heights are multiples of 1 / fullCoverage, so those that an outline goes down and comes up again cancel exactly.
Point onCoverageGrid(Point p) {
    return {settle(p.x) + toCellCorner.x,
            static_cast<double>(std::llrint((settle(p.y) + toCellCorner.y) * fullCoverage)) / fullCoverage};
}

AreaEdge edgeBetween(Point a, Point b) {
    if (a.y > b.y) std::swap(a, b);
    return {a, b, a.y < b.y ? (b.x - a.x) / (b.y - a.y) : 0};
}

/// Notes the heights at which `other` starts and stops lying to the left of the edge, within the stretch. One that
/// starts there already turns the stretch's sign.
void noteSwaps(Boundary& stretch, const AreaEdge& other, bool otherWinsTies, std::vector<double>& swaps) {
    const AreaEdge& edge = stretch.edge;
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
    if (from >= stretch.to || to <= stretch.from) return;
    if (from > stretch.from) swaps.push_back(from);
    else stretch.sign = -stretch.sign;
    if (to < stretch.to) swaps.push_back(to);
}

/// An edge enters the shape wherever an even number of others lie to its left.
void appendBoundaries(Boundary open, std::vector<double>& swaps, std::vector<Boundary>& boundaries) {
    std::sort(swaps.begin(), swaps.end());
    for (std::size_t i = 0; i < swaps.size(); ++i) {
        if (i + 1 < swaps.size() && swaps[i] == swaps[i + 1]) {
            ++i;
            continue;
        }
        if (swaps[i] > open.from) boundaries.push_back({open.edge, open.from, swaps[i], open.sign});
        open.from = swaps[i];
        open.sign = -open.sign;
    }
    if (open.from < open.to) boundaries.push_back(open);
}

/// The edges are in the order of their tops. Gives up, and says so, once there are more than `most`.
bool findBoundaries(std::span<const AreaEdge> edges, const Region& rows, std::size_t most,
                    std::vector<Boundary>& boundaries) {
    std::vector<const AreaEdge*> earlier;
    std::vector<double> swaps;
    earlier.reserve(edges.size());
    swaps.reserve(2 * edges.size());
    for (auto edge = edges.begin(); edge != edges.end() && boundaries.size() <= most; ++edge) {
        stopIfCancelled();
        Boundary stretch{*edge, std::max<double>(edge->top.y, rows.top), std::min<double>(edge->bottom.y, rows.bottom),
                         1};
        swaps.clear();
        std::erase_if(earlier, [&](const AreaEdge* other) { return other->bottom.y <= edge->top.y; });
        for (const AreaEdge* other : earlier) noteSwaps(stretch, *other, true, swaps);
        for (auto later = edge + 1; later != edges.end() && later->top.y < edge->bottom.y; ++later)
            noteSwaps(stretch, *later, false, swaps);
        appendBoundaries(stretch, swaps, boundaries);
        earlier.push_back(&*edge);
    }
    return boundaries.size() <= most;
}

} // namespace

void polygonBoundaries(std::span<const Point> vertices, const Region& region, const BoundarySink& sink,
                       std::size_t mostAtOnce) {
    std::vector<AreaEdge> edges;
    std::vector<Boundary> boundaries;
    edges.reserve(vertices.size());
    boundaries.reserve(4 * vertices.size());
    for (int top = region.top, height = region.height(); top < region.bottom;) {
        const Region band{region.left, top, region.right, std::min(top + height, region.bottom)};
        edges.clear();
        for (std::size_t i = 0; i < vertices.size(); ++i) {
            const AreaEdge edge =
                edgeBetween(onCoverageGrid(vertices[i]), onCoverageGrid(vertices[(i + 1) % vertices.size()]));
            if (edge.top.y < edge.bottom.y && edge.top.y < band.bottom && edge.bottom.y > band.top)
                edges.push_back(edge);
        }
        std::stable_sort(edges.begin(), edges.end(),
                         [](const AreaEdge& a, const AreaEdge& b) { return a.top.y < b.top.y; });
        boundaries.clear();
        if (findBoundaries(edges, band, height > 1 ? mostAtOnce : boundaries.max_size(), boundaries)) {
            sink(band, boundaries);
            top = band.bottom;
        } else {
            height /= 2;
        }
    }
}

std::vector<Boundary> capsuleBoundaries(const Segment& segment, double radius) {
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
        const AreaEdge edge = edgeBetween(previous, next);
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
    return boundaries;
}

} // namespace rastrum
