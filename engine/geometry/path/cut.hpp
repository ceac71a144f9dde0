#pragma once

#include "engine/geometry/path/track.hpp"

namespace rastrum {

/// A part of a contour that crosses none of the four lines that a window's edges lie on.
struct CutTrack {
    enum class Place : std::uint8_t { Outside, OnBorder, Inside };
    Track track;
    Place place = Place::Inside;
    /// Whether it is of the line that closes an open contour for its fill, and is never stroked.
    bool implied = false;
};

/// The whole contour, in order. Each part is the same kind of curve as the segment that it comes from.
std::vector<CutTrack> cutByWindow(const Contour& contour, const Box& window);

/// The longest unbroken runs of parts that are at least as far in as `least`. In a ring, one may go past the start.
std::vector<std::vector<CutTrack>> runsWithin(std::vector<CutTrack> parts, CutTrack::Place least, bool ring);

bool liesWithin(const Contour& contour, const Box& window);

/// The pieces of the contour's line that lie in the window or on its border.
std::vector<Contour> clippedOutline(const Contour& contour, const Box& window);

} // namespace rastrum
