#include "engine/image/image.hpp"

#include "engine/support/memory.hpp"

#include <cstdlib>

namespace rastrum {

Image filledImage(int width, int height, Color color) {
    const std::size_t count = static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
    Image image{width, height, {}};
    reserveMapped(image.pixels, count);
    image.pixels.assign(count, pack(color));
    return image;
}

bool isOpaque(const Image& image) {
    Rgba common = pack(white);
    for (const Rgba pixel : image.pixels) common &= pixel;
    return unpack(common).a == 255;
}

Image enlarged(const Image& image, int factor) {
    Image large = filledImage(image.width * factor, image.height * factor, white);
    for (int y = 0; y < large.height; ++y) {
        Rgba* out = large.row(y);
        for (int x = 0; x < image.width; ++x) out = std::fill_n(out, factor, image.row(y / factor)[x]);
    }
    return large;
}

Image thumbnail(const Image& image, int maxWidth, int maxHeight, Color background) {
    const auto parts = [](int whole, int part) { return (whole + part - 1) / part; };
    const int factor = std::max({1, parts(image.width, maxWidth), parts(image.height, maxHeight)});
    const auto contrast = [&](Color c) {
        return std::abs(c.r - background.r) + std::abs(c.g - background.g) + std::abs(c.b - background.b) +
               std::abs(c.a - background.a);
    };
    Image small = filledImage(parts(image.width, factor), parts(image.height, factor), background);
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            if (image.at(x, y) == background) continue;
            Rgba& kept = small.row(y / factor)[x / factor];
            if (contrast(image.at(x, y)) > contrast(unpack(kept))) kept = image.row(y)[x];
        }
    }
    return small;
}

void copyRegion(const Image& from, Image& to, const Region& region) {
    for (int y = region.top; y < region.bottom; ++y)
        std::copy_n(from.row(y) + region.left, region.width(), to.row(y) + region.left);
}

} // namespace rastrum
