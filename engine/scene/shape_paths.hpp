#pragma once

#include "engine/geometry/path/ellipse_part.hpp"
#include "engine/scene/primitive.hpp"

// Every shape as contours, which is the one form that dashes, caps, arrowheads and the clipping of curves work on.

namespace rastrum {

/// The same true curves. A picture gives its frame, a flood fill its seed, and text its glyphs, which are filled by the
/// nonzero rule.
std::vector<Contour> pathOf(const Shape& shape);

/// What a fill or a wide stroke follows. Unless it is anti-aliased, the box of an upright ellipse, arc or rounded
/// rectangle is rounded, and so are the nodes of a contour that has no curve.
std::vector<Contour> pathAsDrawn(const Shape& shape, bool antialias);

EllipsePart ellipsePartOf(const EllipseArc& arc);

/// An upright part, on the ellipse of its rounded box.
EllipsePart onRoundedBox(const EllipsePart& part);

/// The corners' radii, shrunk alike until they fit the sides.
Point fittedRadii(const RoundedRectangle& rectangle);

/// An upright one with its box and its corners' diameters rounded. `from` is then the corner of least x and y.
RoundedRectangle onRoundedBox(const RoundedRectangle& rectangle);

/// The boxes of its corners' ellipses, by the quadrant of each that shows.
std::array<Box, 4> cornerBoxes(const RoundedRectangle& rectangle);

} // namespace rastrum
