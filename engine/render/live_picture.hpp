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
    /// The picture of the places before `end`. It has no pixels until it is needed.
    struct Layer {
        Image image;
        std::size_t end = 0;
    };

    void reflood(const Scene& scene, const Damage& damage, int threads);

    Image image_;
    FloodAreas floodAreas_;
    /// A change beneath a flood fill can reach any pixel, so the fills are then made again over the first of these.
    /// A change above them all is painted over the second.
    Layer beneathFloods_;
    Layer withFloods_;
    bool hadLayeredFloods_ = false;
};

} // namespace rastrum
