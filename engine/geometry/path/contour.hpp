#pragma once

#include "engine/geometry/affine.hpp"

#include <cstdint>
#include <vector>

namespace rastrum {

enum class FillRule : std::uint8_t { EvenOdd, NonZero };

/// `winding` is how many times the outline goes round a point: turns one way less turns the other.
constexpr bool isInside(int winding, FillRule rule) { return (rule == FillRule::EvenOdd ? winding % 2 : winding) != 0; }

/// Which arc joins two points, as SVG tells it. Radii that are too small to reach grow until they do.
struct ArcForm {
    Point radii;
    /// The angle of the ellipse's first axis.
    double degrees = 0;
    /// Whether it is more than half of the ellipse.
    bool large = false;
    /// Whether it turns from the x axis towards the y axis.
    bool positive = false;
    bool operator==(const ArcForm&) const = default;
};

/// The way from one node of a contour to the next: a straight line, a Bézier curve or an arc.
struct PathSegment {
    Point to;
    /// The control points between the two nodes, if it is a Bézier curve.
    std::vector<Point> controls = {};
    std::optional<ArcForm> arc = std::nullopt;
    bool operator==(const PathSegment&) const = default;

    bool isStraight() const { return controls.empty() && !arc; }
};

/// One unbroken outline. If it is closed, a straight line leads from its end back to its start.
struct Contour {
    Point start;
    std::vector<PathSegment> segments = {};
    bool closed = false;
    bool operator==(const Contour&) const = default;

    Point end() const { return segments.empty() ? start : segments.back().to; }
    bool isStraight() const { return std::ranges::all_of(segments, &PathSegment::isStraight); }
};

/// Visits the nodes and the control points, in order.
template <class AnyContour, class Visit> void forEachPoint(AnyContour& contour, Visit&& visit) {
    visit(contour.start);
    for (auto& segment : contour.segments) {
        for (auto& control : segment.controls) visit(control);
        visit(segment.to);
    }
}

/// Straight lines through at least one point. A single point is a line of no length.
Contour contourThrough(std::span<const Point> points, bool closed);

Contour mapped(const Contour& contour, const Affine& map);

/// A box that holds the contour: that of its arcs, its nodes and its control points.
Box hullOf(const Contour& contour);

} // namespace rastrum
