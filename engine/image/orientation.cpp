#include "engine/image/orientation.hpp"

namespace rastrum {

Region uprightRegion(const Image& stored, Orientation orientation) {
    return orientation.transpose ? Region{0, 0, stored.height, stored.width} : stored.region();
}

Affine uprightMap(const Image& stored, Orientation orientation) {
    const Region upright = uprightRegion(stored, orientation);
    const Point middle{(upright.width() - 1) / 2.0, (upright.height() - 1) / 2.0};
    return compose(orientation.transpose ? Affine{{0, 1}, {1, 0}, {}} : Affine{},
                   scaling(middle, orientation.mirrorX ? -1 : 1, orientation.mirrorY ? -1 : 1));
}

Image uprightImage(Image stored, Orientation orientation) {
    if (orientation == Orientation{}) return stored;
    const Region region = uprightRegion(stored, orientation);
    const Affine map = uprightMap(stored, orientation);
    Image upright = filledImage(region.width(), region.height(), white);
    for (int y = 0; y < stored.height; ++y) {
        for (int x = 0; x < stored.width; ++x) {
            const Pixel to = nearestPixel(map(centreOf({x, y})));
            upright.row(to.y)[to.x] = stored.row(y)[x];
        }
    }
    return upright;
}

} // namespace rastrum
