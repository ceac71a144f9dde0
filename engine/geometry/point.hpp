#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <span>

namespace rastrum {

/// A position or a displacement. Pixel (x, y) is centred on the whole-number point (x, y).
struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
constexpr Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
constexpr Point operator/(Point a, double divisor) { return {a.x / divisor, a.y / divisor}; }
constexpr double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
constexpr Point perpendicular(Point a) { return {-a.y, a.x}; }
constexpr Point lerp(Point a, Point b, double t) { return a + (b - a) * t; }
inline double length(Point a) { return std::sqrt(dot(a, a)); }
inline double distance(Point a, Point b) { return length(b - a); }

/// The direction of `a` at length 1; along x when `a` has none.
inline Point unit(Point a) {
    const double size = length(a);
    return size > 0 ? a / size : Point{1, 0};
}

struct Segment {
    Point from;
    Point to;
    bool operator==(const Segment&) const = default;
};

/// Calls `visit(from, to)` for each edge of a path. A single vertex is an edge of no length.
template <class Vertices, class Visit> void forEachEdge(const Vertices& vertices, bool closed, Visit&& visit) {
    for (std::size_t i = 1; i < vertices.size(); ++i) visit(vertices[i - 1], vertices[i]);
    if (!vertices.empty() && (closed || vertices.size() == 1)) visit(vertices.back(), vertices.front());
}

inline Point nearestOn(const Segment& segment, Point p) {
    const Point along = segment.to - segment.from;
    const double squared = dot(along, along);
    return squared > 0 ? segment.from + along * std::clamp(dot(p - segment.from, along) / squared, 0.0, 1.0)
                       : segment.from;
}

/// An upright box that includes its border. The default one is empty.
struct Box {
    Point low{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    Point high = low * -1;
    bool operator==(const Box&) const = default;

    bool empty() const { return low.x > high.x || low.y > high.y; }
    Point centre() const { return (low + high) / 2; }
    Point size() const { return high - low; }
    bool contains(Point p) const { return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y; }
    bool touches(const Box& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
    }
    Box grown(double margin) const { return {low - Point{margin, margin}, high + Point{margin, margin}}; }
    Point clamp(Point p) const { return {std::clamp(p.x, low.x, high.x), std::clamp(p.y, low.y, high.y)}; }
};

inline Box unite(const Box& a, const Box& b) {
    return {{std::min(a.low.x, b.low.x), std::min(a.low.y, b.low.y)},
            {std::max(a.high.x, b.high.x), std::max(a.high.y, b.high.y)}};
}

/// The box with these opposite corners, in any order.
inline Box boxOf(Point a, Point b) { return unite(Box{a, a}, Box{b, b}); }

inline Box boxOf(std::span<const Point> points) {
    Box box;
    for (const Point p : points) box = unite(box, Box{p, p});
    return box;
}

/// In order round the box, from `low`.
inline std::array<Point, 4> cornersOf(const Box& box) {
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

} // namespace rastrum
