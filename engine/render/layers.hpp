#pragma once

#include "engine/render/painter.hpp"
#include "engine/scene/scene.hpp"

#include <set>

namespace rastrum {

/// Whether the primitive has an opacity or a mask, and so is painted apart and then laid on the picture as a whole.
bool needsLayer(const Scene& scene, Key key);

/// The layers of the groups that one painter is in the middle of. Shapes must come in the scene's order.
class Layers {
public:
    /// The primitives in `unlayered` are painted as if they had no opacity or mask.
    Layers(Painter& painter, const Scene& scene, const Region& band, const std::set<Key>& unlayered)
        : painter_(painter), scene_(scene), band_(band), unlayered_(unlayered), picture_(painter.surface) {}

    /// Whether the shape goes on the same surface as the last.
    bool fits(Key shape) const;
    /// Lays down the layers that the shape is not in, opens those that it is in, and turns the painter to the
    /// innermost.
    void enter(Key shape);
    void notePainted(const Region& region) {
        if (!open_.empty()) open_.back().painted = unite(open_.back().painted, region);
    }
    void finish() { closeDownTo(0); }

private:
    struct Layer {
        Key owner = 0;
        Surface surface;
        Region painted = {};
    };

    bool isLayered(Key key) const { return needsLayer(scene_, key) && !unlayered_.contains(key); }
    void closeDownTo(std::size_t count);

    Painter& painter_;
    const Scene& scene_;
    Region band_;
    const std::set<Key>& unlayered_;
    Surface picture_;
    /// From the outermost in, each with the scratch picture of its depth.
    std::vector<Layer> open_;
    std::vector<Scratch> scratches_;
    std::optional<Key> lastShape_;
    std::vector<Key> owners_;
};

} // namespace rastrum
