#pragma once

#include "engine/raster/polygon_edge.hpp"

#include <vector>

namespace rastrum {

struct ScanlineStep {
    int y = 0;
    /// From left to right.
    std::span<const PolygonEdge> activeEdges;
    std::span<const Span> spans;
};

/// Even-odd scanline fill with an edge table and an active edge list.
template <class Sink> void scanlineFill(std::span<const Pixel> vertices, const Region& region, Sink&& sink) {
    std::vector<PolygonEdge> table;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        if (const auto edge = polygonEdge(vertices, i, region)) table.push_back(*edge);
    }
    if (table.empty()) return;
    std::stable_sort(table.begin(), table.end(),
                     [](const PolygonEdge& a, const PolygonEdge& b) { return a.top < b.top; });

    std::vector<PolygonEdge> active;
    std::vector<Span> spans;
    const auto column = [&](const PolygonEdge& edge) {
        return static_cast<int>(std::clamp<std::int64_t>(edge.x, region.left, region.right));
    };
    auto waiting = table.begin();
    for (int y = waiting->top; waiting != table.end() || !active.empty(); ++y) {
        for (; waiting != table.end() && waiting->top == y; ++waiting) active.push_back(*waiting);
        std::sort(active.begin(), active.end(), [](const PolygonEdge& a, const PolygonEdge& b) {
            return a.x != b.x ? a.x < b.x : a.behind * b.rows > b.behind * a.rows;
        });

        spans.clear();
        for (std::size_t i = 0; i + 1 < active.size(); i += 2) {
            const Span span{y, column(active[i]), column(active[i + 1])};
            if (span.left < span.right) spans.push_back(span);
        }
        sink(ScanlineStep{y, active, spans});

        std::erase_if(active, [&](const PolygonEdge& edge) { return edge.bottom == y + 1; });
        for (PolygonEdge& edge : active) edge.nextRow();
    }
}

} // namespace rastrum
