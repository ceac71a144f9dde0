#pragma once

#include "engine/raster/stroke/convex.hpp"

namespace rastrum {

/// The endless band within `radius` of a line: an anti-aliased line, away from its ends.
///
/// How much of a pixel lies on one side of an edge depends only on the distance of its centre. That share grows along
/// a parabola while the edge cuts a corner of the pixel, and evenly in between.
struct Strip {
    /// A distance must stay below 512 px, which the limit on widths sees to.
    static constexpr int distanceBits = 22;
    static constexpr double distanceScale = 1 << distanceBits;

    /// The signed distance of pixel (x, y) is `atOrigin + x * perX + y * perY`, in fixed point that may wrap round.
    std::uint32_t atOrigin = 0;
    std::uint32_t perX = 0;
    std::uint32_t perY = 0;

    float radius = 0;
    /// An edge further than `reach` from a pixel's centre misses it, and one nearer than `evenReach` cuts no corner.
    float reach = 0;
    float evenReach = 0;
    float evenRate = 0;
    float cornerRate = 0;

    /// Row y is touched within `halfRun` of `middleAtZero + y * middlePerY`.
    double middleAtZero = 0;
    double middlePerY = 0;
    double halfRun = 0;

    /// The segment must not be level.
    Strip(const Segment& line, double halfWidth) : radius(static_cast<float>(halfWidth)) {
        const Point normal = perpendicular(unit(line.to - line.from));
        const auto fixed = [](double v) { return static_cast<std::uint32_t>(std::llrint(v * distanceScale)); };
        atOrigin = fixed(-dot(normal, line.from));
        perX = fixed(normal.x);
        perY = fixed(normal.y);

        const double longer = std::max(std::abs(normal.x), std::abs(normal.y));
        const double shorter = std::min(std::abs(normal.x), std::abs(normal.y));
        reach = static_cast<float>((longer + shorter) / 2);
        evenReach = static_cast<float>((longer - shorter) / 2);
        evenRate = static_cast<float>(255 / longer);
        cornerRate = shorter > 1e-4 ? static_cast<float>(255 / (2 * longer * shorter)) : 0;

        middlePerY = -normal.y / normal.x;
        middleAtZero = line.from.x - line.from.y * middlePerY;
        halfRun = (halfWidth + (longer + shorter) / 2) / std::abs(normal.x);
    }

    Span spanAt(int y, const Region& region) const {
        const double middle = middleAtZero + y * middlePerY;
        return {y, firstColumnFrom(middle - halfRun, region), firstColumnFrom(middle + halfRun, region)};
    }

    std::uint32_t distanceAt(Pixel p) const {
        return atOrigin + static_cast<std::uint32_t>(p.x) * perX + static_cast<std::uint32_t>(p.y) * perY;
    }

    /// The part of a pixel, out of 255, between its centre and an edge that far from it; negative for a negative
    /// distance.
    float shareUpTo(float edge) const {
        const float depth = std::min(std::abs(edge), reach);
        const float inCorner = std::max(depth - evenReach, 0.0F);
        return std::copysign(depth * evenRate - inCorner * inCorner * cornerRate, edge);
    }

    std::uint8_t alphaAt(Pixel p) const {
        const float away =
            static_cast<float>(static_cast<std::int32_t>(distanceAt(p))) * static_cast<float>(1 / distanceScale);
        return static_cast<std::uint8_t>(std::lrint(shareUpTo(radius - away) + shareUpTo(radius + away)));
    }
};

/// The rows of the region in which a line of that half width is just its strip, its ends being out of reach.
inline Region stripRows(const Segment& line, double halfWidth, const Region& region) {
    const double margin = halfWidth + 0.5;
    if (std::abs(line.to.y - line.from.y) < 2 * margin) return {};
    return {region.left, firstRowFrom(std::min(line.from.y, line.to.y) + margin, region), region.right,
            firstRowFrom(std::max(line.from.y, line.to.y) - margin, region)};
}

} // namespace rastrum
