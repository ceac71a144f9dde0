#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// A picture on its way to the screen. Below its true size it is reduced first, so that its thin lines stay.
class ShownPicture {
public:
    /// `changed` is the region that differs from the picture of the last call.
    void draw(Ui& ui, const Image& image, Region changed, PictureLook look);
    /// What `draw` has just shown at its true size or larger, once more.
    void drawAgain(Ui& ui, const PictureLook& look) const;

private:
    PictureTexture texture_;
    Region whole_;
    /// It has no pixels while the texture holds the picture itself.
    Image small_;
};

} // namespace rastrum::editor
