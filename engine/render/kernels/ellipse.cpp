#include "engine/render/kernels/ellipse.hpp"

#include "engine/raster/midpoint_circle.hpp"
#include "engine/raster/midpoint_ellipse.hpp"

namespace rastrum {
namespace {

/// Whole pixels from the middle column and row: x never falls along the walk, and y never rises.
struct Offset {
    std::int32_t x;
    std::int32_t y;
};

Offset halved(std::int64_t x, std::int64_t y) {
    return {static_cast<std::int32_t>(x >> 1), static_cast<std::int32_t>(y >> 1)};
}

/// `midpointEllipse`, with each choice as a mask of all ones or all zeros. Gives the end of what it wrote.
Offset* walkEllipse(const DoubledEllipse<std::int64_t> e, Offset* out) {
    std::int64_t x = e.rx % 2;
    std::int64_t y = e.ry;
    std::int64_t xTerm = 4 * e.ry2 * x;
    std::int64_t yTerm = 4 * e.rx2 * y;
    *out++ = halved(x, y);
    for (std::int64_t p = e.f(x + 2, y - 1); xTerm < yTerm && y > 1 && x < e.rx; *out++ = halved(x, y)) {
        const std::int64_t drops = ~(p >> 63);
        x += 2;
        xTerm += 8 * e.ry2;
        p += xTerm + 4 * e.ry2 - (drops & (yTerm - 8 * e.rx2));
        y -= drops & 2;
        yTerm -= drops & 8 * e.rx2;
    }
    for (std::int64_t p = e.f(x + 1, y - 2) - 1; y > 1; *out++ = halved(x, y)) {
        const std::int64_t grows = p >> 63;
        y -= 2;
        yTerm -= 8 * e.rx2;
        p += 4 * e.rx2 - yTerm + (grows & (xTerm + 8 * e.ry2));
        x += grows & 2;
        xTerm += grows & 8 * e.ry2;
    }
    while (x < e.rx) *out++ = halved(x += 2, y);
    return out;
}

Offset* walkCircle(std::int64_t diameter, Offset* out) {
    Offset* const first = out;
    midpointCircle(diameter, {}, [&](const MidpointStep& step) {
        if (step.x <= step.y) *out++ = halved(step.x, step.y);
    });
    for (const Offset* mirrored = out; mirrored-- != first;) *out++ = {mirrored->y, mirrored->x};
    return out;
}

} // namespace

void storeEllipse(const Surface& surface, const Region& box, const Region& region, Rgba ink) {
    std::array<Offset, largestStoredEllipse + 4> quadrant;
    const Offset* const first = quadrant.data();
    const Offset* const last = box.width() == box.height()
                                   ? walkCircle(box.width() - 1, quadrant.data())
                                   : walkEllipse({box.width() - 1, box.height() - 1}, quadrant.data());

    for (const Pixel sign : {Pixel{1, 1}, {-1, 1}, {1, -1}, {-1, -1}}) {
        const Pixel middle = pixelAtOffset(box, sign.x * ((box.width() - 1) % 2), sign.y * ((box.height() - 1) % 2));
        const auto offsetOf = [&](int x, int y) { return Pixel{(x - middle.x) * sign.x, (y - middle.y) * sign.y}; };
        const Region visible =
            regionOf(offsetOf(region.left, region.top), offsetOf(region.right - 1, region.bottom - 1));
        const auto isBefore = [&](Offset o) { return o.x < visible.left || o.y >= visible.bottom; };
        const auto isNotPast = [&](Offset o) { return o.x < visible.right && o.y >= visible.top; };
        const Offset* from = isBefore(*first) ? std::partition_point(first, last, isBefore) : first;
        const Offset* const to = isNotPast(last[-1]) ? last : std::partition_point(from, last, isNotPast);

        Rgba* const origin = surface.origin;
        const std::ptrdiff_t centre = middle.y * surface.stride + middle.x;
        const std::ptrdiff_t down = sign.y * surface.stride;
        if (sign.x > 0) {
#pragma GCC unroll 4
            for (; from < to; ++from) origin[centre + from->y * down + from->x] = ink;
        } else {
#pragma GCC unroll 4
            for (; from < to; ++from) origin[centre + from->y * down - from->x] = ink;
        }
    }
}

} // namespace rastrum
