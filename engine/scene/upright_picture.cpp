#include "engine/scene/upright_picture.hpp"

#include "engine/image/metadata.hpp"

namespace rastrum {

Picture uprightPicture(SharedPicture file, Point corner, Origin origin) {
    Affine map = uprightMap(file->image, orientationOf(file->bytes));
    if (origin == Origin::BottomLeft) {
        const auto rowsReversed = [](int height) { return Affine{{1, 0}, {0, -1}, {0, height - 1.0}}; };
        map = compose(compose(rowsReversed(file->image.height), map), rowsReversed(uprightRegion(*file).height()));
    }
    return {std::move(file), compose(map, translation(corner))};
}

Region uprightRegion(const PictureFile& file) { return uprightRegion(file.image, orientationOf(file.bytes)); }

Scene sceneOfPicture(const SharedPicture& file) {
    const Region region = uprightRegion(*file);
    Scene scene;
    static_cast<void>(*scene.apply(
        SetCanvas{{region.width(), region.height(), isOpaque(file->image) ? white : Color{255, 255, 255, 0}}}));
    static_cast<void>(*scene.add({"picture1", uprightPicture(file, {}, Origin::TopLeft)}));
    return scene;
}

} // namespace rastrum
