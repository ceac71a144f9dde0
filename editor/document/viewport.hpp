#pragma once

#include "engine/scene/canvas.hpp"

namespace rastrum::editor {

/// Where the canvas lies in its view. Screen positions are in device pixels from the view's top left.
struct Viewport {
    /// Screen pixels for one canvas pixel.
    double zoom = 1;
    /// The screen position of the picture's top left corner.
    Point corner;
    Point size{800, 600};
    /// Until the user moves it, the canvas is fitted again whenever it or the view changes size.
    bool keepsFitting = true;
    double interfaceScale = 1;

    /// The canvas distance of so many screen pixels at 100% interface scale.
    double screenPixels(double count) const { return count * interfaceScale / zoom; }

    Point toScreen(const Canvas& canvas, Point p) const {
        return corner + (canvas.picturePoint(p) + Point{0.5, 0.5}) * zoom;
    }
    Point toCanvas(const Canvas& canvas, Point screen) const {
        return canvas.picturePoint((screen - corner) / zoom - Point{0.5, 0.5});
    }
    Box visibleBox(const Canvas& canvas) const { return boxOf(toCanvas(canvas, {}), toCanvas(canvas, size)); }

    void pan(Point screenOffset);
    void zoomAbout(Point screen, double newZoom);
    void centreOn(const Canvas& canvas, Point p);
    /// Centres the box at the largest zoom that shows all of it: whole from 100% on, and at most `largestZoom`.
    void show(const Canvas& canvas, const Box& box, double largestZoom);
    void fit(const Canvas& canvas);
};

/// The zoom that many steps closer. From 100% on, steps are whole, so all pixels are shown at one size.
double steppedZoom(double zoom, int steps);

} // namespace rastrum::editor
