#pragma once

#include "engine/groups/grouping.hpp"

namespace rastrum {

/// The same curves, or a text's glyphs, as a path that looks the same.
Result<Primitive> asPath(const Primitive& primitive);

// A group stands for the shapes within it. Each of these checks everything first, so a refused one changes nothing.

/// Within a group, what has no outline is passed over.
MaybeFailure convertToPath(const SceneEditor& editor, Key key);

/// The first shape gains the contours of the others, which are deleted. It is then filled by the even-odd rule.
Result<Key> combinePaths(const SceneEditor& editor, std::span<const Key> keys);

/// A shape keeps its first contour, and each of the others becomes a path above it.
MaybeFailure breakPathApart(const SceneEditor& editor, Key key);

} // namespace rastrum
