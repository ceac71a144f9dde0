#include "engine/render/live_picture.hpp"

namespace rastrum {

void LivePicture::reflood(const Scene& scene, const Damage& damage, int threads) {
    const Region whole = scene.canvas().region();
    Image& beneath = beneathFloods_.image;
    const bool fresh = beneath.pixels.empty();
    if (fresh) beneath = image_;
    if (fresh || damage.lowestPlace < beneathFloods_.end) {
        renderPlaces(beneath, scene, {0, beneathFloods_.end}, fresh ? whole : intersect(damage.area, whole), {threads});
    }
    image_.pixels = beneath.pixels;
    floodAreas_.clear();
    renderPlaces(image_, scene, {beneathFloods_.end, scene.order().size()}, whole, {threads, &floodAreas_});
    withFloods_.image = {};
}

Region LivePicture::update(const Scene& scene, const Damage& damage, int threads) {
    const Canvas& canvas = scene.canvas();
    const bool resized = image_.region() != canvas.region();
    if (!resized && damage.area.empty() && damage.lowestPlace >= withFloods_.end) return {};

    const std::vector<std::size_t> floods = floodPlaces(scene);
    const Places flooding = floods.empty() ? Places() : Places{floods.front(), floods.back() + 1};
    const bool layered = hasLayeredFloods(scene);
    if (std::exchange(hadLayeredFloods_, layered) || layered || resized || flooding.first != beneathFloods_.end ||
        flooding.end != withFloods_.end) {
        beneathFloods_ = {{}, flooding.first};
        withFloods_ = {{}, flooding.end};
        renderInto(image_, scene, {threads, &floodAreas_});
        return image_.region();
    }
    if (damage.lowestPlace < flooding.end) {
        reflood(scene, damage, threads);
        return image_.region();
    }

    const Region area = intersect(damage.area, canvas.region());
    if (area.empty()) return {};
    if (!floods.empty()) {
        if (withFloods_.image.pixels.empty()) {
            withFloods_.image = image_;
            renderPlaces(withFloods_.image, scene, {0, flooding.end}, canvas.region(), {threads});
        }
        copyRegion(withFloods_.image, image_, canvas.pictureRegion(area));
    }
    renderPlaces(image_, scene, {flooding.end, scene.order().size()}, area, {threads});
    return canvas.pictureRegion(area);
}

} // namespace rastrum
