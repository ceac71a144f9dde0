#pragma once

#include "engine/geometry/point.hpp"

#include <cstdint>

namespace rastrum {

struct Pixel {
    int x = 0;
    int y = 0;
    bool operator==(const Pixel&) const = default;
};

/// Pixels `left` to `right - 1` of row `y`.
struct Span {
    int y = 0;
    int left = 0;
    int right = 0;
    bool operator==(const Span&) const = default;
};

/// Columns `left` to `right - 1` of rows `top` to `bottom - 1`.
struct Region {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;
    bool operator==(const Region&) const = default;

    int width() const { return right - left; }
    int height() const { return bottom - top; }
    bool empty() const { return left >= right || top >= bottom; }
    bool contains(Pixel p) const { return p.x >= left && p.x < right && p.y >= top && p.y < bottom; }
    bool contains(const Region& r) const {
        return r.left >= left && r.right <= right && r.top >= top && r.bottom <= bottom;
    }
};

inline Region intersect(const Region& a, const Region& b) {
    return {std::max(a.left, b.left), std::max(a.top, b.top), std::min(a.right, b.right), std::min(a.bottom, b.bottom)};
}

inline Region unite(const Region& a, const Region& b) {
    if (a.empty() || b.empty()) return a.empty() ? b : a;
    return {std::min(a.left, b.left), std::min(a.top, b.top), std::max(a.right, b.right), std::max(a.bottom, b.bottom)};
}

/// The pixels of the box with these opposite corners, both included.
inline Region regionOf(Pixel a, Pixel b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x) + 1, std::max(a.y, b.y) + 1};
}

constexpr Point centreOf(Pixel p) { return {static_cast<double>(p.x), static_cast<double>(p.y)}; }

/// The box through the centres of the region's outer pixels.
inline Box boxOf(const Region& r) { return {centreOf({r.left, r.top}), centreOf({r.right - 1, r.bottom - 1})}; }

/// Drawing reads coordinates to 2^-26 px, which is all that a double holds at the coordinate limit. The noise that
/// transforms leave is finer, so it cannot tip a tie: 360 turns of one degree draw the first picture again.
constexpr int settledBits = 26;
constexpr double settledScale = 1 << settledBits;

inline double settle(double v) { return static_cast<double>(std::llrint(v * settledScale)) / settledScale; }
inline Point settle(Point p) { return {settle(p.x), settle(p.y)}; }

/// floor(settle(v) + 0.5)
inline int nearestWhole(double v) {
    return static_cast<int>((std::llrint(v * settledScale) + (1 << (settledBits - 1))) >> settledBits);
}
inline Pixel nearestPixel(Point p) { return {nearestWhole(p.x), nearestWhole(p.y)}; }

inline Region nearestRegion(const Box& box) { return regionOf(nearestPixel(box.low), nearestPixel(box.high)); }

/// A vertex as it is drawn: on its pixel, unless edges are anti-aliased.
inline Point asDrawn(Point vertex, bool antialias) {
    return antialias ? settle(vertex) : centreOf(nearestPixel(vertex));
}

/// std::floor and std::ceil are library calls on baseline x86-64. These need a value in the range of int.
inline int floorToInt(double v) {
    const int whole = static_cast<int>(v);
    return whole - (v < whole ? 1 : 0);
}
inline int ceilToInt(double v) { return -floorToInt(-v); }

/// Division by a positive number, rounded down or up.
constexpr std::int64_t floorDivide(std::int64_t a, std::int64_t b) { return a / b - (a % b < 0 ? 1 : 0); }
constexpr std::int64_t ceilDivide(std::int64_t a, std::int64_t b) { return -floorDivide(-a, b); }

__extension__ using Int128 = __int128;

} // namespace rastrum
