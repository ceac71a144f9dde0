#include "editor/platform/picture_texture.hpp"

#include <glad/gl.h>

namespace rastrum::editor {
namespace {

/// Every OpenGL 3.3 driver allows this much.
constexpr int tileSide = 1024;

unsigned makeTexture(const Region& region) {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, region.width(), region.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    return texture;
}

} // namespace

void PictureTexture::release() {
    for (const Tile& tile : tiles_) glDeleteTextures(1, &tile.texture);
    tiles_.clear();
}

void PictureTexture::upload(const Image& image, Region changed) {
    if (whole_ != image.region()) {
        release();
        changed = whole_ = image.region();
        for (int y = 0; y < image.height; y += tileSide) {
            for (int x = 0; x < image.width; x += tileSide) {
                const Region region = intersect(whole_, {x, y, x + tileSide, y + tileSide});
                tiles_.push_back({makeTexture(region), region});
            }
        }
    }
    glPixelStorei(GL_UNPACK_ROW_LENGTH, image.width);
    for (const Tile& tile : tiles_) {
        const Region part = intersect(tile.region, changed);
        if (part.empty()) continue;
        glBindTexture(GL_TEXTURE_2D, tile.texture);
        glTexSubImage2D(GL_TEXTURE_2D, 0, part.left - tile.region.left, part.top - tile.region.top, part.width(),
                        part.height(), GL_RGBA, GL_UNSIGNED_BYTE, image.row(part.top) + part.left);
    }
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

} // namespace rastrum::editor
