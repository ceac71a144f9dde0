#pragma once

#include "engine/render/kernels/surface.hpp"

namespace rastrum {

/// A picture to paint on for a moment. Whoever paints on it leaves it blank again, so it is never cleared as a whole.
class Scratch {
public:
    explicit Scratch(Color blank) : blank_(blank) {}

    /// A surface for the region, whose rows run the way that those of `like` do. It is a whole number of vectors wide.
    Surface over(const Region& region, const Surface& like) {
        constexpr int widestVector = 16;
        const int width = (region.right + widestVector - 1) & -widestVector;
        if (std::ssize(image_.pixels) < std::ptrdiff_t{width} * region.height())
            image_ = filledImage(std::max(width, image_.width), std::max(region.height(), image_.height), blank_);
        const std::ptrdiff_t stride = like.stride < 0 ? -width : width;
        const int firstRow = like.stride < 0 ? region.bottom - 1 : region.top;
        return {image_.pixels.data() - firstRow * stride, stride, blank_.a == 255};
    }

private:
    Color blank_;
    Image image_;
};

/// Calls `visit` for the region's rows, so many at a time that a scratch picture for them stays within `mostPixels`.
template <class Visit> void forEachStrip(const Region& region, int mostPixels, Visit&& visit) {
    if (region.empty()) return;
    const int rows = std::max(1, mostPixels / region.right);
    for (int top = region.top; top < region.bottom; top += rows)
        visit(Region{region.left, top, region.right, std::min(top + rows, region.bottom)});
}

} // namespace rastrum
