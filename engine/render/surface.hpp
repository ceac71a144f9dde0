#pragma once

#include "engine/image/image.hpp"
#include "engine/scene/canvas.hpp"

namespace rastrum {

/// A picture addressed in canvas coordinates. With the origin at the bottom the stride is negative.
struct Surface {
    Rgba* origin = nullptr;
    std::ptrdiff_t stride = 0;

    Rgba* at(int x, int y) const { return origin + y * stride + x; }
};

inline Surface surfaceOf(Image& image, const Canvas& canvas) {
    return {image.row(canvas.pictureRow(0)), canvas.yUp() ? -image.width : image.width};
}

} // namespace rastrum
