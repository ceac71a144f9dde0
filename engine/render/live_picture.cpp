#include "engine/render/live_picture.hpp"

namespace rastrum {

Region LivePicture::update(const Scene& scene, const Damage& damage, int threads) {
    const Canvas& canvas = scene.canvas();
    const bool resized = image_.region() != canvas.region();
    if (!resized && damage.area.empty() && damage.lowestPlace >= floodedEnd_) return {};
    if (resized) image_ = filledImage(canvas.width, canvas.height, canvas.background);

    const std::vector<std::size_t> floods = floodPlaces(scene);
    const std::size_t floodedEnd = floods.empty() ? 0 : floods.back() + 1;
    const std::size_t end = scene.order().size();
    if (resized || floodedEnd != floodedEnd_ || damage.lowestPlace < floodedEnd) {
        // While something beneath the fills is dragged, a copy would be out of date before it was used.
        flooded_ = {};
        floodedEnd_ = floodedEnd;
        renderInto(image_, scene, {threads, &floodAreas_});
        return image_.region();
    }

    const Region area = intersect(damage.area, canvas.region());
    if (area.empty()) return {};
    if (floodedEnd > 0) {
        if (flooded_.pixels.empty()) {
            flooded_ = image_;
            renderPlaces(flooded_, scene, {0, floodedEnd}, canvas.region(), {threads});
        }
        copyRegion(flooded_, image_, canvas.pictureRegion(area));
    }
    renderPlaces(image_, scene, {floodedEnd, end}, area, {threads});
    return canvas.pictureRegion(area);
}

} // namespace rastrum
