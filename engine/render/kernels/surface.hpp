#pragma once

#include "engine/image/image.hpp"
#include "engine/scene/canvas.hpp"

namespace rastrum {

/// A picture addressed in canvas coordinates. With the origin at the bottom the stride is negative.
struct Surface {
    Rgba* origin = nullptr;
    std::ptrdiff_t stride = 0;
    /// Whether every pixel is known to be opaque, as it is on an opaque background.
    bool opaque = false;

    int width() const { return static_cast<int>(std::abs(stride)); }
    Rgba* at(int x, int y) const { return origin + y * stride + x; }
};

/// The column at which the pixel's cache line begins, or 0 if that is in the row before.
inline int cacheLineStart(const Surface& surface, Pixel p) {
    const auto lead = static_cast<int>(reinterpret_cast<std::uintptr_t>(surface.at(p.x, p.y)) % 64 / sizeof(Rgba));
    return std::max(0, p.x - lead);
}

inline Surface surfaceOf(Image& image, const Canvas& canvas) {
    return {image.row(canvas.pictureRow(0)), canvas.yUp() ? -image.width : image.width, canvas.background.a == 255};
}

} // namespace rastrum
