#include "engine/text/glyph.hpp"

#include "engine/geometry/path/path_data.hpp"

#include <atomic>

namespace rastrum {
namespace {

/// Walks clockwise round the pixels, from the top left corner of `start`, and marks those whose top side it passes.
Contour walkBorder(const GlyphPixels& pixels, Pixel start, GlyphPixels& passed) {
    Contour border{centreOf(start), {}, true};
    Pixel corner = start;
    Pixel step{1, 0};
    // The pixel that lies ahead of the corner, to the right for a side of 1 and to the left for -1.
    const auto hasAhead = [&](int side) {
        return pixels.has({corner.x + (step.x - side * step.y - 1) / 2, corner.y + (step.y + side * step.x - 1) / 2});
    };
    for (;;) {
        if (step.x == 1) passed.add(corner);
        corner = {corner.x + step.x, corner.y + step.y};
        const int turn = !hasAhead(1) ? 1 : hasAhead(-1) ? -1 : 0;
        if (turn != 0) step = {-turn * step.y, turn * step.x};
        if (corner == start && step.x == 1) return border;
        if (turn != 0) border.segments.push_back({centreOf(corner)});
    }
}

} // namespace

SharedGlyph makeGlyph(double unitsPerEm, std::vector<Contour> contours) {
    static std::atomic<std::uint64_t> lastSerial = 0;
    Box box;
    for (const Contour& contour : contours) box = unite(box, hullOf(contour));
    const std::size_t points = pointsCounted(contours);
    return std::make_shared<const Glyph>(Glyph{unitsPerEm, std::move(contours), box, points, ++lastSerial});
}

GlyphPixels::GlyphPixels(const Region& where)
    : region(where), alphas(static_cast<std::size_t>(where.width()) * static_cast<std::size_t>(where.height())) {}

std::vector<Contour> borderOf(const GlyphPixels& pixels) {
    std::vector<Contour> contours;
    GlyphPixels passed(pixels.region);
    for (int y = pixels.region.top; y < pixels.region.bottom; ++y) {
        for (int x = pixels.region.left; x < pixels.region.right; ++x) {
            if (pixels.has({x, y}) && !pixels.has({x, y - 1}) && !passed.has({x, y}))
                contours.push_back(walkBorder(pixels, {x, y}, passed));
        }
    }
    return contours;
}

} // namespace rastrum
