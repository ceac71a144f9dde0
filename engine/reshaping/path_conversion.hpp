#pragma once

#include "engine/scene/scene.hpp"

// Making paths of other shapes, and putting them together and taking them apart.

namespace rastrum {

bool canBecomePath(const Shape& shape);

/// The same curves as a path, in a style that looks the same on that.
Result<Primitive> asPath(const Primitive& primitive);

// Of these edits only the first can be refused, so they are carried out whole or not at all.

Result<std::vector<Edit>> editsToConvert(const Scene& scene, Key key);

/// The first takes the others' contours, and they go. It is filled by the even-odd rule, so overlaps become holes.
Result<std::vector<Edit>> editsToCombine(const Scene& scene, std::span<const Key> keys);

/// It keeps its first contour. Each of the others becomes a path just above it: ID-2, ID-3…
Result<std::vector<Edit>> editsToBreakApart(const Scene& scene, Key key);

} // namespace rastrum
