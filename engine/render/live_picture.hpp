#pragma once

#include "engine/render/render.hpp"

namespace rastrum {

/// A picture that keeps up with a changing scene by drawing only what is damaged.
class LivePicture {
public:
    /// `damage` is that of all edits since the last call. Gives the region of the picture that may have changed.
    Region update(const Scene& scene, const Damage& damage, int threads = 0);

    const Image& image() const { return image_; }
    const FloodAreas& floodAreas() const { return floodAreas_; }

private:
    Image image_;
    FloodAreas floodAreas_;
    /// A change beneath a flood fill can reach any pixel. One above them all is painted over `flooded_`: the picture of
    /// the places before `floodedEnd_`.
    Image flooded_;
    std::size_t floodedEnd_ = 0;
};

} // namespace rastrum
