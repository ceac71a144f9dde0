#pragma once

#include "engine/geometry/point.hpp"

#include <optional>

namespace rastrum {

/// Takes p to `origin + xAxis * p.x + yAxis * p.y`.
struct Affine {
    Point xAxis{1, 0};
    Point yAxis{0, 1};
    Point origin;
    bool operator==(const Affine&) const = default;

    Point vector(Point v) const { return xAxis * v.x + yAxis * v.y; }
    Point operator()(Point p) const { return vector(p) + origin; }
    /// Whether upright boxes stay upright.
    bool keepsAxes() const { return (xAxis.y == 0 && yAxis.x == 0) || (xAxis.x == 0 && yAxis.y == 0); }
};

/// `first`, then `second`.
Affine compose(const Affine& first, const Affine& second);
std::optional<Affine> inverse(const Affine& map);

/// The upright box round what it makes of one.
Box mapped(const Box& box, const Affine& map);
/// The most that it lengthens any vector by.
double greatestStretch(const Affine& map);

Affine translation(Point offset);
Affine scaling(Point pivot, double xFactor, double yFactor);
/// About the pivot, x gains `xFactor` times dy, and y gains `yFactor` times dx.
Affine shearing(Point pivot, double xFactor, double yFactor);

/// Turns the x axis towards the y axis: clockwise when y points down. Quarter turns are exact.
Affine rotation(Point pivot, double degrees);

/// The angle from the x axis to `direction`, in the sense of `rotation`.
double degreesOf(Point direction);

} // namespace rastrum
