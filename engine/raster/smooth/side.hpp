#pragma once

#include "engine/raster/smooth/samples.hpp"

#include <vector>

namespace rastrum {

/// A line, or half of an ellipse, in samples and slices. Its numbers never depend on the rows that are asked for, so
/// a crop rounds as the whole does. At `d` slices below `y` it lies at `x + d * slope + bulge * √(halfHeight² - d²)`.
struct SidePart {
    /// It holds from the end of the part before until this slice.
    int end = 0;
    float x = 0;
    float y = 0;
    float slope = 0;
    /// 0 for a line, and negative for a left half.
    float bulge = 0;
    float halfHeight = 0;
};

/// The direction of an edge that goes down.
struct Slant {
    Point along;
    /// In samples for each slice.
    double slope = 0;
    /// The same, unless the edge is so flat that it meets one slice at most, and its slope would only cost precision.
    float keptSlope = 0;
};

inline Slant slantOf(Point along) {
    const double slope = along.y > 1e-9 ? along.x / along.y * (double{samplesPerPixel} / slicesPerRow) : 0;
    return {along, slope, along.y < 0.25 / slicesPerRow ? 0 : static_cast<float>(slope)};
}

/// A boundary that crosses each slice once, built from the top down. It keeps what lies in a band of rows.
class Side {
public:
    void start(double y, const Region& band) {
        parts_.clear();
        end_ = band.top * slicesPerRow;
        limit_ = band.bottom * slicesPerRow;
        top_ = end_ = firstSliceFrom(y);
    }

    /// Goes on to the height `y` along the edge that starts at `from`, or a little beyond it.
    void followLine(double y, Point from, const Slant& slant) {
        if (!goOnTo(y)) return;
        // A float holds a line well only round the point that it is measured from.
        constexpr double farAway = 1 << 15;
        if (dot(from, from) > farAway * farAway) [[unlikely]]
            from = nearestOn({from, from + slant.along}, {});
        const double height = inSlices(from.y);
        const auto slice = static_cast<double>(std::llrint(height));
        add({0, static_cast<float>(inSamples(from.x) + (slice - height) * slant.slope), static_cast<float>(slice),
             slant.keptSlope});
    }

    /// Goes on to the height `y` along an ellipse, whose middle has the slope `lean`. `halfWidth` is measured at the
    /// centre, and is negative for the left half.
    void followArc(double y, Point centre, double halfWidth, double halfHeight, double lean = 0) {
        if (!goOnTo(y)) return;
        constexpr double scale = double{samplesPerPixel} / slicesPerRow;
        add({0, static_cast<float>(inSamples(centre.x)), static_cast<float>(inSlices(centre.y)),
             static_cast<float>(lean * scale), static_cast<float>(halfWidth / halfHeight * scale),
             static_cast<float>(halfHeight * slicesPerRow)});
    }

    /// It crosses the slices from `top()` to `end() - 1`.
    int top() const { return top_; }
    int end() const { return end_; }
    std::span<const SidePart> parts() const { return parts_; }

private:
    int firstSliceFrom(double y) const {
        const double slice = inSlices(y) + 0.5;
        return static_cast<int>(std::clamp<long long>(std::llrint(slice), end_, limit_));
    }

    bool goOnTo(double y) {
        const int before = end_;
        end_ = firstSliceFrom(y);
        return end_ > before;
    }

    void add(SidePart part) {
        part.end = end_;
        parts_.push_back(part);
    }

    int top_ = 0;
    int end_ = 0;
    int limit_ = 0;
    std::vector<SidePart> parts_;
};

/// What lies between two sides.
struct Piece {
    Side left;
    Side right;
};

} // namespace rastrum
