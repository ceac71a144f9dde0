#include "editor/document/viewport.hpp"

namespace rastrum::editor {
namespace {

constexpr std::array zoomSteps{1.0 / 64, 1.0 / 32, 1.0 / 16, 1.0 / 8, 1.0 / 6, 0.25, 1.0 / 3, 0.5,  0.75,
                               1.0,      2.0,      3.0,      4.0,     5.0,     6.0,  8.0,     10.0, 12.0,
                               16.0,     20.0,     24.0,     32.0,    48.0,    64.0, 96.0,    128.0};

Point wholePixels(Point p) { return {std::round(p.x), std::round(p.y)}; }

} // namespace

double steppedZoom(double zoom, int steps) {
    for (; steps > 0; --steps) zoom = *std::upper_bound(zoomSteps.begin(), zoomSteps.end() - 1, zoom);
    for (; steps < 0; ++steps) zoom = *(std::lower_bound(zoomSteps.begin() + 1, zoomSteps.end(), zoom) - 1);
    return zoom;
}

void Viewport::pan(Point screenOffset) {
    corner = wholePixels(corner + screenOffset);
    keepsFitting = false;
}

void Viewport::zoomAbout(Point screen, double newZoom) {
    pan(screen - (screen - corner) * (newZoom / zoom) - corner);
    zoom = newZoom;
}

void Viewport::centreOn(const Canvas& canvas, Point p) { pan(size / 2 - toScreen(canvas, p)); }

void Viewport::show(const Canvas& canvas, const Box& box, double largestZoom) {
    constexpr double usedShare = 0.94;
    const double filling = std::min(size.x / (box.size().x + 1), size.y / (box.size().y + 1));
    // The margin is given up before the true size is.
    const double wanted = filling >= 1 ? std::max(1.0, std::floor(usedShare * filling)) : usedShare * filling;
    zoom = std::clamp(wanted, zoomSteps.front(), largestZoom);
    centreOn(canvas, box.centre());
}

void Viewport::fit(const Canvas& canvas) {
    show(canvas, boxOf(canvas.region()), zoomSteps.back());
    keepsFitting = true;
}

} // namespace rastrum::editor
