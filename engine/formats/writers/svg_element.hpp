#pragma once

#include "engine/geometry/point.hpp"
#include "engine/support/text.hpp"

#include <vector>

namespace rastrum {

/// libxml2, which rsvg-convert and Inkscape read with, refuses 10,000,000 bytes in one tag.
constexpr std::size_t longestSvgTag = 9'900'000;

/// What a primitive becomes, before it gets its id and style.
struct SvgElement {
    /// The name and the attributes, without the brackets.
    std::string tag;
    /// The tags within it, if it is a `g`.
    std::vector<std::string> parts = {};
    /// Tags after those that may open and close others, and so have their own slashes.
    std::vector<std::string> nested = {};
};

inline std::string svgNumber(double value) { return roundedNumber(value, 4); }
inline std::string svgPair(Point p) { return svgNumber(p.x) + ',' + svgNumber(p.y); }

} // namespace rastrum
