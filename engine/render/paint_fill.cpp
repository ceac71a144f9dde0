#include "engine/render/paint_fill.hpp"

#include "engine/raster/ellipse_outline.hpp"
#include "engine/raster/scanline_fill.hpp"
#include "engine/render/kernels/polygon.hpp"
#include "engine/render/tolerant_flood.hpp"

namespace rastrum {

void fillPolygon(Painter& painter, std::span<const Point> points, const Style& style) {
    if (!style.fill) return;
    const Color color = *style.fill;
    const std::span<const Pixel> vertices = roundedVertices(painter, points);
    if (color.a == 255) return storePolygon(painter.surface, vertices, painter.region, color, painter.edgeMask);
    scanlineFill(vertices, painter.region, [&](const ScanlineStep& step) {
        for (const Span& span : step.spans) paintSpan(painter.surface, span, color);
    });
}

void fillEllipse(Painter& painter, const Ellipse& ellipse, const Style& style) {
    if (!style.fill) return;
    convexSpans(Oval(asDrawn(ellipse, false)), painter.region,
                [&](const Span& span) { paintSpan(painter.surface, span, *style.fill); });
}

[[gnu::flatten]] void paintFlood(const Surface& surface, const Canvas& canvas, const FloodFill& flood, Color color,
                                 std::vector<Span>* taken) {
    if (flood.tolerance > 0) return paintTolerantFlood(surface, canvas, flood, color, taken);
    const Pixel seed = nearestPixel(flood.seed);
    if (!canvas.region().contains(seed)) return;
    const Rgba old = *surface.at(seed.x, seed.y);
    const Color blended = over(color, unpack(old));
    // Down a narrow corridor each span is on another page of memory. Short ones are gathered, and painted row by row.
    constexpr int shortestPaintedAtOnce = 64;
    BitRows gathered(canvas.width, canvas.height);
    floodFill(
        canvas.width, canvas.height, seed, flood.connectivity,
        [&](int y, BitWord* bits) { markRow(surface.at(0, y), canvas.width, old, bits); },
        [&](const FloodStep& step) {
            const Span span = step.span;
            if (span.right - span.left < shortestPaintedAtOnce) setBits(gathered.row(span.y), span.left, span.right);
            else fillRow(surface.at(span.left, span.y), span.right - span.left, blended);
            if (taken != nullptr) taken->push_back(span);
        });
    for (int y = 0; y < canvas.height; ++y) fillRowByBits(surface.at(0, y), canvas.width, gathered.row(y), blended);
}

} // namespace rastrum
