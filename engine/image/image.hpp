#pragma once

#include "engine/geometry/pixel.hpp"
#include "engine/image/color.hpp"

#include <vector>

namespace rastrum {

/// Pixels row by row, from the top left.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<Rgba> pixels;
    bool operator==(const Image&) const = default;

    Region region() const { return {0, 0, width, height}; }
    Rgba* row(int y) { return pixels.data() + static_cast<std::ptrdiff_t>(y) * width; }
    const Rgba* row(int y) const { return pixels.data() + static_cast<std::ptrdiff_t>(y) * width; }
    Color at(int x, int y) const { return unpack(row(y)[x]); }
};

Image filledImage(int width, int height, Color color);

bool isOpaque(const Image& image);

/// Each pixel repeated `factor` times in both directions.
Image enlarged(const Image& image, int factor);

/// Shrunk by a whole factor until it fits. Thin lines survive on any background, and dense areas keep their tone.
Image thumbnail(const Image& image, int maxWidth, int maxHeight, Color background);

/// Copies a region between two pictures of one size.
void copyRegion(const Image& from, Image& to, const Region& region);

} // namespace rastrum
