#pragma once

#include "engine/geometry/point.hpp"

namespace rastrum {

/// The points `centre + u cos t + v sin t`. An affine map takes this form to itself, so an ellipse stays a true
/// ellipse under any transform. `u` and `v` need not be at right angles.
struct Ellipse {
    Point centre;
    Point u;
    Point v;
    bool operator==(const Ellipse&) const = default;

    /// `direction` is (cos t, sin t).
    Point at(Point direction) const { return centre + u * direction.x + v * direction.y; }
};

Ellipse ellipseIn(const Box& box);
Ellipse circleAt(Point centre, double radius);

Box boxOf(const Ellipse& ellipse);

/// Whether its axes lie along x and y, to within the noise of transforms. Every circle is upright.
bool isUpright(const Ellipse& ellipse);
bool isCircle(const Ellipse& ellipse);

/// The same curve with `u` and `v` at right angles, each turned as little as possible.
Ellipse withPrincipalAxes(const Ellipse& ellipse);

} // namespace rastrum
