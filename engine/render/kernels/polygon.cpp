#include "engine/render/kernels/polygon.hpp"

#include "engine/raster/polygon_edge.hpp"
#include "engine/render/kernels/rows.hpp"

namespace rastrum {

void storePolygon(const Surface& surface, std::span<const Pixel> vertices, const Region& region, Color ink,
                  std::vector<BitWord>& mask) {
    const std::int64_t width = region.width();
    // Crossings to the right of the region fall on one bit more.
    const std::ptrdiff_t words = wordsFor(region.width() + 1);
    mask.resize(std::max(mask.size(), static_cast<std::size_t>(words * region.height())));
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        const std::optional<PolygonEdge> found = polygonEdge(vertices, i, region);
        if (!found) continue;
        PolygonEdge edge = *found;
        edge.x -= region.left;
        BitWord* row = mask.data() + (edge.top - region.top) * words;
        for (int rows = edge.bottom - edge.top; rows > 0; --rows, row += words, edge.nextRow()) {
            const std::int64_t x = std::min(std::max<std::int64_t>(edge.x, 0), width);
            row[x >> 6] ^= BitWord{1} << (x & 63);
        }
    }
    BitWord* row = mask.data();
    for (int y = region.top; y < region.bottom; ++y, row += words) {
        fillRowEvenOdd(surface.at(region.left, y), region.width(), row, ink);
        row[words - 1] = 0;
    }
}

} // namespace rastrum
