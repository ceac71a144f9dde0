#pragma once

#include "engine/geometry/ellipse.hpp"
#include "engine/geometry/path/contour.hpp"

namespace rastrum {

/// (cos, sin), exact at quarter turns.
inline Point directionAt(double degrees) { return rotation({}, degrees).xAxis; }

/// The points of an ellipse whose parameter goes from `start` on by `sweep`, both in degrees.
struct EllipsePart {
    Ellipse ellipse;
    double start = 0;
    double sweep = 360;

    /// `share` goes from 0 to 1 along the part.
    Point direction(double share) const { return directionAt(start + sweep * share); }
    Point at(double share) const { return ellipse.at(direction(share)); }
    EllipsePart between(double from, double to) const { return {ellipse, start + sweep * from, sweep * (to - from)}; }
};

EllipsePart mapped(const EllipsePart& part, const Affine& map);

/// The same points, on an ellipse whose `u` lies along +x and whose `v` lies along +y. It must be upright.
EllipsePart withUprightAxes(const EllipsePart& part);

/// Adds the shares, between 0 and 1, at which the coordinate has this value.
void findCrossings(const EllipsePart& part, double Point::*axis, double value, std::vector<double>& shares);

Box boxOf(const EllipsePart& part);

/// The arc that a segment follows. There is none if it has no form, no length or no radius: it is then straight.
std::optional<EllipsePart> arcAlong(Point from, const PathSegment& segment);

/// Continues a contour that ends where the part starts, to `to`, where the part ends. It must be less than a whole
/// turn. If the ellipse is squashed flat, it takes straight lines.
void appendArc(Contour& contour, const EllipsePart& part, Point to);

/// An open contour with a node at each quarter of the ellipse.
Contour contourOf(const EllipsePart& part);

} // namespace rastrum
