#pragma once

#include "editor/ui/widgets/shown_picture.hpp"

namespace rastrum::editor {

/// The canvas: its pixels, the overlays, and the pointer on it.
class CanvasView {
public:
    /// Says whether the pointer should be a crosshair.
    bool draw(Ui& ui);
    /// Whether a button that went down on the canvas is still held.
    bool isHeld() const { return held_; }

private:
    void handlePointer(Ui& ui, Point corner);
    void handleWheel(Ui& ui, Point corner);
    void drawPictures(Ui& ui, Point corner);

    ShownPicture canvas_;
    ShownPicture difference_;
    /// What those hold.
    int canvasSerial_ = -1;
    std::weak_ptr<const Image> differenceSource_;
    bool held_ = false;
    bool panning_ = false;
    float wheel_ = 0;
};

} // namespace rastrum::editor
