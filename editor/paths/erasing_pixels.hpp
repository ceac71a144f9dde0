#pragma once

#include "engine/scene/primitive.hpp"

// A line that is cut short takes other pixels than it did, and so does a curve. So what the eraser touches is replaced
// by straight lines through the very pixels that are left.

namespace rastrum::editor {

/// Every pixel of a touched piece is visited, which bounds the coordinates.
constexpr double farthestErased = 32'000;

/// Solid contours that take the pixels of a crisp 1 px outline, dashed or not, except those in the regions. Nothing if
/// it has none there.
std::optional<std::vector<Contour>> pixelsOutside(const Primitive& primitive, std::span<const Region> regions);

} // namespace rastrum::editor
