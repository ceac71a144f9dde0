#pragma once

#include "engine/geometry/pixel.hpp"

#include <optional>

namespace rastrum {

/// A polygon's edge as a scanline meets it. It crosses the rows from `top` to `bottom - 1`, so a vertex counts once,
/// and a centre on a top edge is inside and on a bottom edge outside.
struct PolygonEdge {
    /// Which edge it is: the one that starts at this vertex.
    std::size_t index = 0;
    int top = 0;
    int bottom = 0;
    /// The crossing with the current row is exactly `x - behind / rows`, so `x` is the first pixel on or after it.
    std::int64_t x = 0;
    std::int64_t behind = 0;
    std::int64_t rows = 1;
    /// The inverse slope, as `xStep - behindStep / rows`.
    std::int64_t xStep = 0;
    std::int64_t behindStep = 0;

    double crossing() const { return static_cast<double>(x) - static_cast<double>(behind) / static_cast<double>(rows); }

    void nextRow() {
        behind += behindStep;
        const bool carry = behind >= rows;
        x += xStep - (carry ? 1 : 0);
        behind -= carry ? rows : 0;
    }
};

/// Edge `index` at its first row in the region; nothing if it crosses none of the region's rows.
inline std::optional<PolygonEdge> polygonEdge(std::span<const Pixel> vertices, std::size_t index,
                                              const Region& region) {
    Pixel a = vertices[index];
    Pixel b = vertices[index + 1 < vertices.size() ? index + 1 : 0];
    if (a.y > b.y) std::swap(a, b);
    const int top = std::max(a.y, region.top);
    const int bottom = std::min(b.y, region.bottom);
    if (top >= bottom) return std::nullopt;
    const std::int64_t dx = b.x - a.x;
    const std::int64_t rows = b.y - a.y;
    const std::int64_t travelled = dx * (top - a.y);
    const std::int64_t offset = ceilDivide(travelled, rows);
    const std::int64_t xStep = ceilDivide(dx, rows);
    return PolygonEdge{index, top, bottom, a.x + offset, offset * rows - travelled, rows, xStep, xStep * rows - dx};
}

} // namespace rastrum
