#include "engine/render/kernels/polygon.hpp"

#include "engine/raster/polygon_edge.hpp"
#include "engine/render/kernels/rows.hpp"

namespace rastrum {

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
        for (int rows = edge.bottom - edge.top; rows > 0; --rows, row += words, edge.nextRow()) {
            const std::int64_t x = std::min(std::max(edge.x, first), end);
            row[x >> 6] ^= BitWord{1} << (x & 63);
        }
    }
    fillRowsEvenOdd(surface.at(left, region.top), surface.stride, region.height(), mask.data(), static_cast<int>(words),
                    ink);
}

} // namespace rastrum
