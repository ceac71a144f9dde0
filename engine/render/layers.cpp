#include "engine/render/layers.hpp"

#include "engine/render/kernels/shading.hpp"
#include "engine/render/paint_gradient.hpp"

namespace rastrum {
namespace {

std::optional<Key> maskInEffect(const Scene& scene, Key key) {
    const std::optional<Key> mask = scene.maskOf(key);
    return mask && scene.at(*mask).visible ? mask : std::nullopt;
}

} // namespace

bool needsLayer(const Scene& scene, Key key) { return scene.at(key).opacity < 1 || maskInEffect(scene, key); }

bool Layers::fits(Key shape) const {
    return lastShape_ && scene_.groupOf(shape) == scene_.groupOf(*lastShape_) && !isLayered(shape) &&
           (open_.empty() || open_.back().owner != lastShape_);
}

void Layers::enter(Key shape) {
    lastShape_ = shape;
    owners_.clear();
    for (std::optional<Key> key = shape; key; key = scene_.groupOf(*key)) {
        if (isLayered(*key)) owners_.push_back(*key);
    }
    std::ranges::reverse(owners_);
    const auto parting = std::ranges::mismatch(owners_, open_, {}, {}, &Layer::owner).in1;
    closeDownTo(static_cast<std::size_t>(parting - owners_.begin()));
    while (open_.size() < owners_.size()) {
        if (scratches_.size() == open_.size()) scratches_.emplace_back(Color{0, 0, 0, 0});
        painter_.surface = scratches_[open_.size()].over(band_, picture_);
        open_.push_back({owners_[open_.size()], painter_.surface});
    }
}

void Layers::closeDownTo(std::size_t count) {
    while (open_.size() > count) {
        const Layer layer = open_.back();
        open_.pop_back();
        painter_.surface = open_.empty() ? picture_ : open_.back().surface;
        for (auto mask = maskInEffect(scene_, layer.owner); mask; mask = maskInEffect(scene_, *mask))
            keepCovered(layer.surface, coverageOf(painter_, scene_.at(*mask), layer.painted), layer.painted);
        layDown(painter_.surface, layer.surface, layer.painted,
                static_cast<std::uint8_t>(std::lround(scene_.at(layer.owner).opacity * 255)));
        notePainted(layer.painted);
    }
}

} // namespace rastrum
