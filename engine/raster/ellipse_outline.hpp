#pragma once

#include "engine/geometry/ellipse.hpp"
#include "engine/raster/midpoint_circle.hpp"
#include "engine/raster/midpoint_ellipse.hpp"

namespace rastrum {

/// The pixels that an upright ellipse's box is rounded to.
inline Region roundedBox(const Ellipse& ellipse) { return nearestRegion(boxOf(ellipse)); }

/// The curve that a fill or a wide stroke follows.
inline Ellipse asDrawn(const Ellipse& ellipse, bool antialias) {
    if (!antialias && isUpright(ellipse)) return ellipseIn(boxOf(roundedBox(ellipse)));
    return {settle(ellipse.centre), settle(ellipse.u), settle(ellipse.v)};
}

/// Plots the pixels in `region` of the ellipse that fills `box`, some of them twice.
template <class Plot> void ellipseOutline(const Region box, const Region region, Plot plot) {
    const bool circle = box.width() == box.height();
    if (region.contains(box)) {
        if (!circle) return midpointEllipse(box, {}, [=](const MidpointStep& s) { plotMirrored(box, s.x, s.y, plot); });
        return midpointCircle(box.width() - 1, {}, [=](const MidpointStep& s) {
            plotMirrored(box, s.x, s.y, plot);
            plotMirrored(box, s.y, s.x, plot);
        });
    }
    const auto plotVisible = [=](Pixel p) {
        if (region.contains(p)) plot(p);
    };
    const auto mirror = [=](const MidpointStep& s) { plotMirrored(box, s.x, s.y, plotVisible); };
    const QuadrantWindow window = quadrantWindow(box, region);
    if (!circle) return midpointEllipse(box, window, mirror);
    midpointCircle(box.width() - 1, window, mirror);
    midpointCircle(box.width() - 1, window.transposed(),
                   [=](const MidpointStep& s) { plotMirrored(box, s.y, s.x, plotVisible); });
}

} // namespace rastrum
