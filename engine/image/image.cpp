#include "engine/image/image.hpp"

#include "engine/support/memory.hpp"

namespace rastrum {

Image filledImage(int width, int height, Color color) {
    const std::size_t count = static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
    Image image{width, height, {}};
    reserveMapped(image.pixels, count);
    image.pixels.assign(count, pack(color));
    return image;
}

bool isOpaque(const Image& image) {
    for (int y = 0; y < image.height; ++y) {
        Rgba common = pack(white);
        for (const Rgba pixel : std::span(image.row(y), static_cast<std::size_t>(image.width))) common &= pixel;
        if (unpack(common).a != 255) return false;
    }
    return true;
}

Image enlarged(const Image& image, int factor) {
    Image large = filledImage(image.width * factor, image.height * factor, white);
    for (int y = 0; y < large.height; ++y) {
        Rgba* out = large.row(y);
        for (int x = 0; x < image.width; ++x) out = std::fill_n(out, factor, image.row(y / factor)[x]);
    }
    return large;
}

void copyRegion(const Image& from, Image& to, const Region& region) {
    for (int y = region.top; y < region.bottom; ++y)
        std::copy_n(from.row(y) + region.left, region.width(), to.row(y) + region.left);
}

} // namespace rastrum
