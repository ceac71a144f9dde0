#pragma once

#include "engine/scene/primitive.hpp"

namespace rastrum {

/// A `path` element's name and data. A Bézier curve above degree 3 becomes short segments, true within `visible`.
std::string svgPathTag(std::vector<Contour> contours, const Box& visible);

/// The attributes for caps, bevels, miter limits and dashes, as far as they show.
std::string strokeDetailAttributes(const Shape& shape, const Style& style);

/// The tags of a stroke with arrowheads, whose paint is set round them. SVG's markers would blend twice where they lie
/// on the shaft, so the heads are paths in a group that has the opacity.
std::vector<std::string> arrowedStrokeTags(const Shape& shape, const Style& style, const Box& visible,
                                           std::string_view gradientId);

} // namespace rastrum
