#pragma once

#include "engine/scene/primitive.hpp"

namespace rastrum::editor {

/// Why the eraser must leave it whole, as a phrase with places for its kind and its id; null if it can be cut.
const char* obstacleToErasing(const Primitive& primitive);

/// What is left of it outside the regions: a polyline, a path or `Empty`. Nothing if they do not touch it.
/// A crisp 1 px outline keeps exactly its other pixels. Any other is cut where its ink would reach a region.
std::optional<Primitive> erased(const Primitive& primitive, std::span<const Region> regions);

} // namespace rastrum::editor
