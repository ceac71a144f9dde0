#pragma once

#include "engine/geometry/affine.hpp"
#include "engine/image/image.hpp"

namespace rastrum {

/// What must be done to a picture's stored pixels, in this order, to show it as it is meant.
struct Orientation {
    /// Rows become columns.
    bool transpose = false;
    bool mirrorX = false;
    bool mirrorY = false;
    bool operator==(const Orientation&) const = default;
};

/// The pixels of the upright picture.
Region uprightRegion(const Image& stored, Orientation orientation);

/// From the stored pixels to the upright ones.
Affine uprightMap(const Image& stored, Orientation orientation);

Image uprightImage(Image stored, Orientation orientation);

} // namespace rastrum
