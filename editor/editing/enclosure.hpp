#pragma once

#include "engine/scene/scene.hpp"

namespace rastrum::editor {

/// Which points some outlines shut in. It is found as the bucket would: by drawing them, and flooding what is outside.
class Enclosure {
public:
    enum class Side : std::uint8_t { Outside, Border, Inside };

    /// The border reaches `margin` pixels beyond the outlines' ink.
    Enclosure(const Scene& scene, std::span<const Key> outlines, double margin);

    Side sideOf(Point p) const;
    /// The pixel of `within` on that side which is nearest to `p`.
    std::optional<Point> nearestOn(Side side, Point p, const Box& within) const;

private:
    Affine toMask_;
    Image mask_;
};

/// Holds the ink of those primitives that can stop a flood; empty if none can.
Box borderBox(const Scene& scene, std::span<const Key> keys);

} // namespace rastrum::editor
