#include "engine/render/paint_picture.hpp"

namespace rastrum {

void paintPicture(const Painter& painter, const Picture& picture) {
    const std::optional<Affine> toPicture = inverse(picture.placement);
    if (!toPicture) return;
    const Image& image = picture.file->image;
    const Box near = boxOf(image.region()).grown(1);
    const bool rowsFromBottom = painter.surface.stride < 0;
    for (int y = painter.region.top; y < painter.region.bottom; ++y) {
        for (int x = painter.region.left; x < painter.region.right; ++x) {
            const Point source = toPicture->vector(centreOf({x, y}) - picture.placement.origin);
            if (!near.contains(source)) continue;
            const Pixel p = nearestPixel(source);
            if (!image.region().contains(p)) continue;
            const Color color = image.at(p.x, rowsFromBottom ? image.height - 1 - p.y : p.y);
            Rgba& target = *painter.surface.at(x, y);
            target = pack(color.a == 255 ? color : over(color, unpack(target)));
        }
    }
}

} // namespace rastrum
