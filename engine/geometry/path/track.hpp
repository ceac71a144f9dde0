#pragma once

#include "engine/geometry/flatten.hpp"
#include "engine/geometry/path/ellipse_part.hpp"

namespace rastrum {

/// A segment that stands alone: it knows its start, and an arc knows its centre. Its parameter goes from 0 to 1.
struct Track {
    /// Its two ends, with a Bézier curve's other control points between them.
    std::vector<Point> points;
    std::optional<EllipsePart> arc = std::nullopt;

    Point from() const { return points.front(); }
    Point to() const { return points.back(); }
    bool isStraight() const { return points.size() == 2 && !arc; }
};

/// In order, with the line that closes the contour if it needs one.
std::vector<Track> tracksOf(const Contour& contour);

/// The contour along at least one track, each of which starts where the one before ends.
Contour contourOf(std::span<const Track> tracks, bool closed);

Point pointAt(const Track& track, double t);
Point velocityAt(const Track& track, double t);

/// The same curve between two parameters.
Track partOf(const Track& track, double from, double to);
Track reversed(Track track);

/// Both ends included.
std::vector<CurveVertex> flattenedWithParameters(const Track& track, const Flattening& how);
void flatten(const Track& track, const Flattening& how, const VertexSink& sink);

/// Each node comes once. A closed contour comes back to its start.
void flatten(const Contour& contour, const Flattening& how, const VertexSink& sink);

} // namespace rastrum
