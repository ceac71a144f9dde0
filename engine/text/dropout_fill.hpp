#pragma once

#include "engine/text/glyph.hpp"

namespace rastrum {

/// The contours as polygons, true within `visible`.
std::vector<std::vector<Point>> glyphPolygons(std::span<const Contour> contours, const Box& visible);

/// The pixels that small contours may touch.
Region regionRound(std::span<const Contour> contours);

/// The pixels whose centres are inside by the nonzero rule. A stroke or a dot that slips between two centres would
/// drop out of a small letter, so it takes the nearer one.
GlyphPixels fillWithoutDropouts(std::span<const Contour> contours);

} // namespace rastrum
