#include "engine/render/kernels/polygon.hpp"

#include "engine/raster/polygon_edge.hpp"
#include "engine/render/kernels/rows.hpp"

namespace rastrum {

namespace {

/// With 32 bits of fraction, the error summed over an edge this tall is less than half of `1 / rows`.
constexpr std::int64_t tallestFixedPointEdge = 1 << 15;

/// Visits the `x` that `nextRow` would give for each row.
template <class Visit> void stepInFixedPoint(const PolygonEdge& edge, Visit&& visit) {
    constexpr std::int64_t one = std::int64_t{1} << 32;
    const double unit = static_cast<double>(one) / static_cast<double>(edge.rows);
    const std::int64_t step = edge.xStep * one - std::llrint(static_cast<double>(edge.behindStep) * unit);
    std::int64_t x = (edge.x + 1) * one - std::llrint((static_cast<double>(edge.behind) + 0.5) * unit);
    for (int rows = edge.bottom - edge.top; rows > 0; --rows, x += step) visit(x >> 32);
}

} // namespace

void storePolygon(const Surface& surface, std::span<const Pixel> vertices, const Region& region, Color ink,
                  std::vector<BitWord>& mask) {
    // The mask starts on a cache line, so that no vector straddles two. Crossings to the right of the region fall on
    // one bit more.
    const int left = cacheLineStart(surface, {region.left, region.top});
    const std::int64_t first = region.left - left;
    const std::int64_t end = region.right - left;
    const std::ptrdiff_t words = wordsFor(region.right - left + 1);
    mask.resize(std::max(mask.size(), static_cast<std::size_t>(words * region.height())));
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        const std::optional<PolygonEdge> found = polygonEdge(vertices, i, region);
        if (!found) continue;
        PolygonEdge edge = *found;
        edge.x -= left;
        BitWord* row = mask.data() + (edge.top - region.top) * words;
        const auto mark = [&](std::int64_t column) {
            const std::int64_t x = std::min(std::max(column, first), end);
            row[x >> 6] ^= BitWord{1} << (x & 63);
            row += words;
        };
        if (edge.rows <= tallestFixedPointEdge) stepInFixedPoint(edge, mark);
        else
            for (int y = edge.top; y < edge.bottom; ++y, edge.nextRow()) mark(edge.x);
    }
    fillRowsEvenOdd(surface, {left, region.top}, region.height(), mask.data(), static_cast<int>(words), ink);
}

} // namespace rastrum
