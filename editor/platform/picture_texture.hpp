#pragma once

#include "engine/image/image.hpp"

namespace rastrum::editor {

/// A picture on the GPU, in tiles, so that it may be larger than any one texture can be.
class PictureTexture {
public:
    struct Tile {
        unsigned texture = 0;
        Region region;
    };

    PictureTexture() = default;
    PictureTexture(const PictureTexture&) = delete;
    PictureTexture& operator=(const PictureTexture&) = delete;
    ~PictureTexture() { release(); }

    /// Sends only the changed region, unless the picture has a new size.
    void upload(const Image& image, Region changed);
    std::span<const Tile> tiles() const { return tiles_; }

private:
    void release();

    Region whole_;
    std::vector<Tile> tiles_;
};

} // namespace rastrum::editor
