#pragma once

#include "editor/platform/picture_texture.hpp"

#include <imgui.h>

#include <deque>

namespace rastrum::editor {

/// How to show a picture. Positions are in window pixels.
struct PictureLook {
    Point corner;
    double zoom = 1;
    float checkerSize = 8;
    float gridStrength = 0;
    float fade = 0;
    float opacity = 1;
};

/// Draws ImGui's triangles, and pictures between them. It needs a current OpenGL context.
class Renderer {
public:
    Renderer();

    void uploadFontAtlas() const;
    /// The texture must last until the frame has been drawn.
    void addPicture(ImDrawList& list, const PictureTexture& texture, const PictureLook& look);
    void draw(const ImDrawData& data);
    /// For a frame that is not to be seen after all.
    void discard() { pictures_.clear(); }

private:
    struct QueuedPicture {
        const PictureTexture* texture = nullptr;
        PictureLook look;
    };

    void drawPicture(const QueuedPicture& picture, const Region& clip, int windowHeight) const;
    void useInterfaceProgram() const;

    unsigned interfaceProgram_;
    unsigned pictureProgram_;
    unsigned atlas_ = 0;
    std::deque<QueuedPicture> pictures_;
};

} // namespace rastrum::editor
