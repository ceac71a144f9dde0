#include "engine/raster/outline/winding_fill.hpp"

#include "engine/support/progress.hpp"

namespace rastrum {
namespace {

/// It crosses the rows from `top` to `bottom - 1`.
struct WindingEdge {
    Point upper;
    Point delta;
    int top = 0;
    int bottom = 0;
    int turn = 0;

    /// Dividing last keeps a crossing at a pixel's centre exact.
    WindingCrossing at(int y) const { return {upper.x + delta.x * (y - upper.y) / delta.y, turn}; }
};

std::vector<WindingEdge> edgeTable(std::span<const std::vector<Point>> polygons, const Region& region) {
    const auto rowFrom = [&](double y) { return ceilToInt(std::clamp<double>(y, region.top, region.bottom)); };
    std::vector<WindingEdge> table;
    for (const std::vector<Point>& polygon : polygons) {
        forEachEdge(polygon, true, [&](Point a, Point b) {
            const int turn = a.y < b.y ? 1 : -1;
            if (turn < 0) std::swap(a, b);
            if (rowFrom(a.y) < rowFrom(b.y)) table.push_back({a, b - a, rowFrom(a.y), rowFrom(b.y), turn});
        });
    }
    std::ranges::sort(table, {}, &WindingEdge::top);
    return table;
}

} // namespace

void windingFill(std::span<const std::vector<Point>> polygons, FillRule rule, const Region& region,
                 const std::function<void(const WindingRow&)>& sink) {
    const std::vector<WindingEdge> table = edgeTable(polygons, region);
    const auto columnFrom = [&](double x) { return ceilToInt(std::clamp<double>(x, region.left, region.right)); };
    std::vector<WindingEdge> active;
    std::vector<WindingCrossing> crossings;
    std::vector<Span> spans;
    auto waiting = table.begin();
    for (int y = region.top; waiting != table.end() || !active.empty(); ++y) {
        stopIfCancelled();
        if (active.empty()) y = waiting->top;
        for (; waiting != table.end() && waiting->top == y; ++waiting) active.push_back(*waiting);
        crossings.clear();
        for (const WindingEdge& edge : active) crossings.push_back(edge.at(y));
        std::ranges::sort(crossings, {}, &WindingCrossing::x);

        spans.clear();
        int winding = 0;
        int left = 0;
        for (const WindingCrossing& crossing : crossings) {
            const int column = columnFrom(crossing.x);
            if (!isInside(winding, rule)) left = column;
            winding += crossing.turn;
            if (!isInside(winding, rule) && left < column) spans.push_back({y, left, column});
        }
        sink({y, crossings, spans});
        std::erase_if(active, [&](const WindingEdge& edge) { return edge.bottom == y + 1; });
    }
}

} // namespace rastrum
