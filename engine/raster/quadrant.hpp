#pragma once

#include "engine/geometry/pixel.hpp"

#include <cstdlib>

// The midpoint algorithms walk one quadrant in doubled coordinates: (x, y) is twice the offset from the centre. A box
// with an odd side has its centre between pixels, and doubling keeps that in whole numbers. A step is 2.

namespace rastrum {

/// A pixel of the quadrant, in doubled coordinates.
struct MidpointStep {
    std::int64_t x = 0;
    std::int64_t y = 0;
    /// 1 while x leads, 2 while y leads, 3 along the tip of a flat ellipse, and 0 for a pixel that a walk starts from.
    int region = 0;
    /// The curve's equation at the midpoint that chose this pixel: negative inside.
    Int128 p = 0;
};

/// The part of a quadrant worth walking, in doubled coordinates. The default is all of it.
struct QuadrantWindow {
    std::int64_t xLow = 0;
    std::int64_t xHigh = std::numeric_limits<int>::max();
    std::int64_t yLow = 0;
    std::int64_t yHigh = std::numeric_limits<int>::max();

    QuadrantWindow transposed() const { return {yLow, yHigh, xLow, xHigh}; }
};

/// The window outside which none of a pixel's four mirror images lies in `region`.
inline QuadrantWindow quadrantWindow(const Region& box, const Region& region) {
    const auto distances = [](std::int64_t first, std::int64_t last, std::int64_t centre) {
        const std::int64_t low = 2 * first - centre;
        const std::int64_t high = 2 * last - centre;
        return std::array{std::max({low, -high, std::int64_t{0}}), std::max(-low, high)};
    };
    const auto x = distances(region.left, region.right - 1, box.left + box.right - 1);
    const auto y = distances(region.top, region.bottom - 1, box.top + box.bottom - 1);
    return {x[0], x[1], y[0], y[1]};
}

/// The pixel at a doubled offset from the centre of the box.
inline Pixel pixelAtOffset(const Region& box, std::int64_t x, std::int64_t y) {
    return {static_cast<int>((box.left + box.right - 1 + x) >> 1),
            static_cast<int>((box.top + box.bottom - 1 + y) >> 1)};
}

/// Plots the four mirror images. On an axis they coincide.
template <class Plot> void plotMirrored(const Region& box, std::int64_t x, std::int64_t y, Plot&& plot) {
    plot(pixelAtOffset(box, x, y));
    plot(pixelAtOffset(box, -x, y));
    plot(pixelAtOffset(box, x, -y));
    plot(pixelAtOffset(box, -x, -y));
}

/// The last of `first, first + 2, … last` for which `holds`, which turns false once; `first` if there is none.
template <class Predicate> std::int64_t lastWhere(std::int64_t first, std::int64_t last, Predicate&& holds) {
    while (first < last) {
        const std::int64_t middle = last - (last - first) / 4 * 2;
        if (holds(middle)) first = middle;
        else last = middle - 2;
    }
    return first;
}

/// Walks shorter than this are cheaper than a search for where to begin.
constexpr std::int64_t shortestWalkWorthSkipping = 1024;

} // namespace rastrum
