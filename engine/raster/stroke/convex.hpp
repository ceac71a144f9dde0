#pragma once

#include "engine/geometry/ellipse.hpp"
#include "engine/geometry/pixel.hpp"

// Convex pieces, from which wide strokes and ellipse fills are built. Each can say which rows it covers, from `top()`
// to `bottom()`, and the one interval that it takes from a horizontal line between them.

namespace rastrum {

/// Empty when `left >= right`.
struct Interval {
    double left = 0;
    double right = 0;
};

/// Everything within `radius` of a segment. A segment of no length gives a disc.
class Capsule {
public:
    Capsule(Point a, Point b, double radius) : upper_(a), lower_(b), radius_(radius) {
        if (a.y > b.y || (a.y == b.y && a.x > b.x)) std::swap(upper_, lower_);
        const Point along = lower_ - upper_;
        toLeftSide_ = perpendicular(unit(along)) * radius;
        slope_ = along.y > 0 ? along.x / along.y : 0;
    }

    /// From its upper end.
    Segment axis() const { return {upper_, lower_}; }
    double radius() const { return radius_; }

    double top() const { return upper_.y - radius_; }
    double bottom() const { return lower_.y + radius_; }
    Interval at(double y) const { return {side(y, toLeftSide_, -1), side(y, toLeftSide_ * -1, 1)}; }

    /// The two straight sides: where each begins, how far down they run, and their change in x for each unit of y.
    struct Sides {
        Point left;
        Point right;
        double height = 0;
        double slope = 0;
    };
    Sides sides() const { return {upper_ + toLeftSide_, upper_ - toLeftSide_, lower_.y - upper_.y, slope_}; }

private:
    double side(double y, Point offset, double sign) const {
        const Point start = upper_ + offset;
        if (y > start.y && y < lower_.y + offset.y) return start.x + (y - start.y) * slope_;
        const Point centre = y <= start.y ? upper_ : lower_;
        return centre.x + sign * std::sqrt(std::max(0.0, radius_ * radius_ - (y - centre.y) * (y - centre.y)));
    }

    Point upper_;
    Point lower_;
    double radius_;
    Point toLeftSide_;
    double slope_;
};

/// A convex quadrilateral; a triangle repeats a corner.
struct Quad {
    std::array<Point, 4> corners;

    double top() const { return boxOf(corners).low.y; }
    double bottom() const { return boxOf(corners).high.y; }
    Interval at(double y) const {
        Interval inside{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};
        for (std::size_t i = 0; i < corners.size(); ++i) {
            Point a = corners[i];
            Point b = corners[(i + 1) % corners.size()];
            if (a.y > b.y) std::swap(a, b);
            if (y < a.y || y >= b.y) continue;
            const double x = a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y);
            inside = {std::min(inside.left, x), std::max(inside.right, x)};
        }
        return inside;
    }
};

/// The inside of an ellipse at any angle.
class Oval {
public:
    explicit Oval(const Ellipse& e) : centre_(e.centre), halfHeight_(length({e.u.y, e.v.y})) {
        if (halfHeight_ < 1e-12) return;
        lean_ = (e.u.x * e.u.y + e.v.x * e.v.y) / (halfHeight_ * halfHeight_);
        aspect_ = std::abs(cross(e.u, e.v)) / (halfHeight_ * halfHeight_);
    }

    Point centre() const { return centre_; }
    double halfHeight() const { return halfHeight_; }
    /// At the height of the centre.
    double halfWidth() const { return aspect_ * halfHeight_; }
    /// How far its middle moves in x for each unit of y.
    double lean() const { return lean_; }

    double top() const { return centre_.y - halfHeight_; }
    double bottom() const { return centre_.y + halfHeight_; }
    Interval at(double y) const {
        const double middle = centre_.x + lean_ * (y - centre_.y);
        const double half = aspect_ * std::sqrt(std::max(0.0, (y - top()) * (bottom() - y)));
        return {middle - half, middle + half};
    }

private:
    Point centre_;
    double halfHeight_;
    double lean_ = 0;
    double aspect_ = 0;
};

/// Pixels are sampled this far from their centres, which puts a centre on a left or top edge in and on a right or
/// bottom edge out. Where an edge is both, left and right decide.
constexpr Point tieBreak{1.0 / (1 << 22), 1.0 / (1LL << 36)};

/// The first pixel of a row whose centre is at or after `x`, kept within the region.
inline int firstColumnFrom(double x, const Region& region) {
    return ceilToInt(std::clamp<double>(x - tieBreak.x, region.left, region.right));
}

inline int firstRowFrom(double y, const Region& region) {
    return ceilToInt(std::clamp<double>(y - tieBreak.y, region.top, region.bottom));
}

template <class Convex> Span spanOf(const Convex& piece, int y, const Region& region) {
    const Interval inside = piece.at(y + tieBreak.y);
    return {y, firstColumnFrom(inside.left, region), firstColumnFrom(inside.right, region)};
}

/// The pixels whose centres lie in the piece.
template <class Convex, class Sink> void convexSpans(const Convex& piece, const Region& region, Sink&& sink) {
    const int end = firstRowFrom(piece.bottom(), region);
    for (int y = firstRowFrom(piece.top(), region); y < end; ++y) {
        const Span span = spanOf(piece, y, region);
        if (span.left < span.right) sink(span);
    }
}

/// The pixels whose centres lie within `halfWidth` of a circle.
template <class Sink> void ringSpans(Point centre, double radius, double halfWidth, const Region& region, Sink&& sink) {
    const Capsule hole(centre, centre, std::max(0.0, radius - halfWidth));
    convexSpans(Capsule(centre, centre, radius + halfWidth), region, [&](const Span& outer) {
        const Span inner = spanOf(hole, outer.y, region);
        if (inner.left >= inner.right) return sink(outer);
        if (outer.left < inner.left) sink(Span{outer.y, outer.left, inner.left});
        if (inner.right < outer.right) sink(Span{outer.y, inner.right, outer.right});
    });
}

} // namespace rastrum
