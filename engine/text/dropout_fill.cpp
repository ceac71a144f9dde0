#include "engine/text/dropout_fill.hpp"

#include "engine/geometry/path/track.hpp"
#include "engine/raster/outline/winding_fill.hpp"

namespace rastrum {
namespace {

/// A crossing narrower than this is the tip of a stroke or the brow of a curve, which would only leave a pimple.
constexpr double thinnestStroke = 0.2;

/// Goes along the rows of `polygons`. `pixelAt(along, row)` is the pixel that such a place stands for.
template <class PixelAt>
void mendDropouts(std::span<const std::vector<Point>> polygons, const Region& region, GlyphPixels& pixels,
                  PixelAt&& pixelAt) {
    windingFill(polygons, FillRule::NonZero, region, [&](const WindingRow& row) {
        int winding = 0;
        double entry = 0;
        for (const WindingCrossing& crossing : row.crossings) {
            if (winding == 0) entry = crossing.x;
            winding += crossing.turn;
            if (winding != 0 || crossing.x - entry < thinnestStroke) continue;
            const int next = ceilToInt(entry);
            if (next >= crossing.x && !pixels.has(pixelAt(next - 1, row.y)) && !pixels.has(pixelAt(next, row.y)))
                pixels.add(pixelAt(nearestWhole((entry + crossing.x) / 2), row.y));
        }
    });
}

/// One that no row and no column passes through.
void mendDot(const Box& dot, GlyphPixels& pixels) {
    if (dot.empty() || std::max(dot.size().x, dot.size().y) > 1.5 || std::min(dot.size().x, dot.size().y) == 0) return;
    const Region near = nearestRegion(dot);
    for (int y = near.top; y < near.bottom; ++y) {
        for (int x = near.left; x < near.right; ++x) {
            if (pixels.has({x, y})) return;
        }
    }
    pixels.add(nearestPixel(dot.centre()));
}

} // namespace

std::vector<std::vector<Point>> glyphPolygons(std::span<const Contour> contours, const Box& visible) {
    std::vector<std::vector<Point>> polygons;
    for (const Contour& contour : contours) {
        std::vector<Point>& polygon = polygons.emplace_back();
        flatten(contour, {1.0 / 64, visible}, [&](std::span<const Point> vertices) {
            for (const Point p : vertices) polygon.push_back(settle(p));
        });
    }
    return polygons;
}

Region regionRound(std::span<const Contour> contours) {
    Box box;
    for (const Contour& contour : contours) box = unite(box, hullOf(contour));
    return box.empty() ? Region{} : nearestRegion(box);
}

GlyphPixels fillWithoutDropouts(std::span<const Contour> contours) {
    const Region region = regionRound(contours);
    GlyphPixels pixels(region);
    if (region.empty()) return pixels;
    std::vector<std::vector<Point>> polygons = glyphPolygons(contours, boxOf(region).grown(1));
    windingFill(polygons, FillRule::NonZero, region, [&](const WindingRow& row) {
        for (const Span& span : row.spans) {
            for (int x = span.left; x < span.right; ++x) pixels.add({x, row.y});
        }
    });
    mendDropouts(polygons, region, pixels, [](int x, int y) { return Pixel{x, y}; });

    std::vector<std::vector<Point>> columns = polygons;
    for (std::vector<Point>& polygon : columns) {
        for (Point& p : polygon) std::swap(p.x, p.y);
    }
    mendDropouts(columns, {region.top, region.left, region.bottom, region.right}, pixels, [](int y, int x) {
        return Pixel{x, y};
    });
    for (const std::vector<Point>& polygon : polygons) mendDot(boxOf(polygon), pixels);
    return pixels;
}

} // namespace rastrum
