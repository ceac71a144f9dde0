#pragma once

#include "engine/geometry/clip_window.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

Shape transformed(Shape shape, const Affine& map);

struct Clip {
    Box window;
    /// For lines. A polygon is always clipped by Sutherland–Hodgman, and a rectangle is clamped to the window.
    ClipAlgorithm algorithm = ClipAlgorithm::LiangBarsky;
    bool operator==(const Clip&) const = default;
};

std::string_view algorithmName(ClipAlgorithm algorithm);

bool canBeClipped(const Shape& shape);

/// What lies inside the window: `Empty` if nothing does.
Result<Shape> clipped(const Shape& shape, const Clip& clip);

} // namespace rastrum
