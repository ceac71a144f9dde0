#include "engine/render/kernels/ellipse.hpp"

#include "engine/raster/midpoint_circle.hpp"
#include "engine/raster/midpoint_ellipse.hpp"

namespace rastrum {
namespace {

/// `midpointEllipse`, with each choice as a mask of all ones or all zeros. `visit` gets whole pixels from the middle
/// column and row.
template <class Visit> void walkEllipse(const DoubledEllipse<std::int64_t> e, Visit&& visit) {
    const std::int64_t lastX = e.rx / 2;
    const std::int64_t xStep = 8 * e.ry2;
    const std::int64_t yStep = 8 * e.rx2;
    std::int64_t x = 0;
    std::int64_t y = e.ry / 2;
    std::int64_t xTerm = 4 * e.ry2 * (e.rx % 2);
    std::int64_t yTerm = 4 * e.rx2 * e.ry;
    visit(x, y);
    for (std::int64_t p = e.f(e.rx % 2 + 2, e.ry - 1); xTerm < yTerm && y > 0 && x < lastX; visit(++x, y)) {
        const std::int64_t stays = p >> 63;
        xTerm += xStep;
        p += xTerm + xStep / 2 - (~stays & (yTerm - yStep));
        y += ~stays;
        yTerm -= ~stays & yStep;
    }
    for (std::int64_t p = e.f(2 * x + e.rx % 2 + 1, 2 * y + e.ry % 2 - 2) - 1; y > 0; visit(x, --y)) {
        const std::int64_t grows = p >> 63;
        yTerm -= yStep;
        p += yStep / 2 - yTerm + (grows & (xTerm + xStep));
        x -= grows;
        xTerm += grows & xStep;
    }
    while (x < lastX) visit(++x, y);
}

template <class Visit> void walkQuadrant(const Region& box, Visit&& visit) {
    if (box.width() != box.height()) return walkEllipse({box.width() - 1, box.height() - 1}, visit);
    midpointCircle(box.width() - 1, {}, [&](const MidpointStep& step) {
        if (step.x > step.y) return;
        visit(step.x / 2, step.y / 2);
        visit(step.y / 2, step.x / 2);
    });
}

} // namespace

[[gnu::flatten]] void storeEllipse(const Surface& surface, const Region& box, const Region& region, Rgba ink) {
    // The middle is two pixels wide where the box's side is even.
    const Pixel low = pixelAtOffset(box, -((box.width() - 1) % 2), -((box.height() - 1) % 2));
    const Pixel high = pixelAtOffset(box, (box.width() - 1) % 2, (box.height() - 1) % 2);
    const std::ptrdiff_t stride = surface.stride;
    if (region.contains(box)) {
        Rgba* const upper = surface.at(0, low.y);
        Rgba* const lower = surface.at(0, high.y);
        return walkQuadrant(box, [=](std::int64_t x, std::int64_t y) {
            for (Rgba* const row : {upper - y * stride, lower + y * stride}) row[low.x - x] = row[high.x + x] = ink;
        });
    }
    Rgba* const corner = surface.at(region.left, region.top);
    const auto width = static_cast<std::uint64_t>(region.width());
    const auto height = static_cast<std::uint64_t>(region.height());
    const Pixel from{low.x - region.left, low.y - region.top};
    const Pixel to{high.x - region.left, high.y - region.top};
    walkQuadrant(box, [=](std::int64_t x, std::int64_t y) {
        for (const std::int64_t row : {from.y - y, to.y + y}) {
            if (static_cast<std::uint64_t>(row) >= height) continue;
            for (const std::int64_t column : {from.x - x, to.x + x}) {
                if (static_cast<std::uint64_t>(column) < width) corner[row * stride + column] = ink;
            }
        }
    });
}

} // namespace rastrum
