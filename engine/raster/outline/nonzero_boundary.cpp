// A sweep down the slices. Which edges bound the fill can change only where one begins or ends, or two neighbours
// cross, so it jumps from one such slice to the next.

#include "engine/raster/outline/nonzero_boundary.hpp"

#include "engine/raster/smooth/samples.hpp"
#include "engine/support/progress.hpp"

#include <optional>
#include <tuple>

namespace rastrum {
namespace {

struct SweptEdge {
    Segment edge;
    /// It crosses the slices from `first` to `end - 1`.
    int first = 0;
    int end = 0;
    int turn = 0;
    /// In pixels for each slice.
    double slope = 0;
    /// On the slice in hand.
    double x = 0;
    /// The slice from which it has bounded the fill, if it does.
    std::optional<int> boundingSince = std::nullopt;
};

/// Half-way between a slice and the one before.
double heightAbove(int slice) { return (slice - 0.5 - inSlices(0)) / slicesPerRow; }

std::vector<SweptEdge> sweptEdges(std::span<const std::vector<Point>> polygons, const Region& region) {
    const auto sliceFrom = [&](double y) {
        return ceilToInt(std::clamp<double>(inSlices(y), region.top * slicesPerRow, region.bottom * slicesPerRow));
    };
    std::vector<SweptEdge> edges;
    for (const std::vector<Point>& polygon : polygons) {
        forEachEdge(polygon, true, [&](Point a, Point b) {
            const auto [upper, lower] = a.y < b.y ? Segment{settle(a), settle(b)} : Segment{settle(b), settle(a)};
            if (sliceFrom(upper.y) == sliceFrom(lower.y)) return;
            const double slope = (lower.x - upper.x) / (lower.y - upper.y) / slicesPerRow;
            edges.push_back({{upper, lower}, sliceFrom(upper.y), sliceFrom(lower.y), a.y < b.y ? 1 : -1, slope});
        });
    }
    std::ranges::stable_sort(edges, {}, &SweptEdge::first);
    return edges;
}

/// Edges that lie on one another keep the same order wherever the sweep began.
bool isLeftOf(const SweptEdge* a, const SweptEdge* b) {
    const auto key = [](const SweptEdge* e) {
        return std::tie(e->x, e->edge.from.y, e->edge.from.x, e->edge.to.y, e->edge.to.x);
    };
    return a->x != b->x ? a->x < b->x : key(a) < key(b);
}

/// The slices for which two neighbours are sure to keep their order, up to `most`.
int slicesApart(const SweptEdge& left, const SweptEdge& right, int most) {
    const double gap = right.x - left.x - 1e-6;
    const double closing = left.slope - right.slope;
    if (left.edge == right.edge || gap >= std::max(0.0, closing) * most) return most;
    return gap <= 0 ? 1 : std::max(1, static_cast<int>(gap / closing));
}

} // namespace

std::vector<EdgeStretch> nonzeroBoundary(std::span<const std::vector<Point>> polygons, const Region& region) {
    std::vector<SweptEdge> edges = sweptEdges(polygons, region);
    std::vector<EdgeStretch> boundary;
    std::vector<SweptEdge*> active;
    auto waiting = edges.begin();
    for (int slice = region.top * slicesPerRow; waiting != edges.end() || !active.empty();) {
        stopIfCancelled();
        const auto setBounding = [&](SweptEdge& e, bool bounds) {
            if (bounds == e.boundingSince.has_value()) return;
            if (e.boundingSince) boundary.push_back({e.edge, heightAbove(*e.boundingSince), heightAbove(slice)});
            e.boundingSince = bounds ? std::optional(slice) : std::nullopt;
        };
        std::erase_if(active, [&](SweptEdge* e) {
            if (e->end == slice) setBounding(*e, false);
            return e->end == slice;
        });
        for (; waiting != edges.end() && waiting->first == slice; ++waiting) active.push_back(&*waiting);
        for (SweptEdge* e : active) e->x = e->edge.from.x + e->slope * (slice - inSlices(e->edge.from.y));
        // Insertion sort, as few of them change places.
        for (auto e = active.begin(); e != active.end(); ++e) {
            if (e != active.begin() && isLeftOf(*e, e[-1]))
                std::rotate(std::upper_bound(active.begin(), e, *e, isLeftOf), e, e + 1);
        }

        int jump = (waiting != edges.end() ? waiting->first : region.bottom * slicesPerRow) - slice;
        int winding = 0;
        for (std::size_t i = 0; i < active.size(); ++i) {
            SweptEdge& e = *active[i];
            setBounding(e, winding == 0 || winding + e.turn == 0);
            winding += e.turn;
            jump = std::min(jump, e.end - slice);
            if (i > 0 && jump > 1) jump = slicesApart(*active[i - 1], e, jump);
        }
        slice += jump;
    }
    return boundary;
}

} // namespace rastrum
