// Each edge adds or takes away the area to its right. That is exact only if the edges that enter the shape add and
// those that leave it take away, so edges are first cut wherever crossing another one swaps their role.

#include "engine/raster/smooth/area_boundaries.hpp"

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

/// The edges are in the order of their tops.
std::vector<Boundary> findBoundaries(std::span<const AreaEdge> edges, const Region& rows) {
    std::vector<Boundary> boundaries;
    boundaries.reserve(4 * edges.size());
    std::vector<const AreaEdge*> earlier;
    std::vector<double> swaps;
    earlier.reserve(edges.size());
    swaps.reserve(2 * edges.size());
    for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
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
    return boundaries;
}

} // namespace

std::vector<Boundary> polygonBoundaries(std::span<const Point> vertices, const Region& region) {
    std::vector<AreaEdge> edges;
    edges.reserve(vertices.size());
    forEachEdge(vertices, true, [&](Point from, Point to) {
        const AreaEdge edge = edgeBetween(onCoverageGrid(from), onCoverageGrid(to));
        if (edge.top.y < edge.bottom.y && edge.top.y < region.bottom && edge.bottom.y > region.top)
            edges.insert(std::ranges::upper_bound(edges, edge.top.y, {}, [](const AreaEdge& e) { return e.top.y; }),
                         edge);
    });
    return findBoundaries(edges, region);
}

} // namespace rastrum
