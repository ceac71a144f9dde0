#pragma once

#include "engine/image/image.hpp"
#include "engine/scene/flood_areas.hpp"
#include "engine/scene/scene.hpp"

namespace rastrum {

struct RenderOptions {
    /// 0 means one for each core. Small jobs use one whatever this says. The picture never depends on it.
    int threads = 0;
    /// Receives what each flood fill took, if given.
    FloodAreas* floodAreas = nullptr;
};

Image render(const Scene& scene, const RenderOptions& options = {});

/// The same, reusing the picture's memory.
void renderInto(Image& image, const Scene& scene, const RenderOptions& options = {});

/// Places `first` to `end - 1` of a scene's order.
struct Places {
    std::size_t first = 0;
    std::size_t end = 0;
};

/// The one render path. Paints those places over what is in `image`, within `region`; from place 0 it starts with the
/// background. If there is a flood fill among them, `region` must be the whole canvas.
void renderPlaces(Image& image, const Scene& scene, Places places, const Region& region, const RenderOptions& options);

/// Whether a flood fill has a gradient, an opacity or a mask, or is in a group that has. Such a scene is painted twice,
/// first without those to find the fills' areas, and so comes out right only when all its places are painted at once.
bool hasLayeredFloods(const Scene& scene);

/// The places of the visible flood fills, from the bottom up.
std::vector<std::size_t> floodPlaces(const Scene& scene);

} // namespace rastrum
