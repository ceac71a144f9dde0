// Small glyphs are drawn once and kept. Their masks are added up before they are blended, so that two glyphs that
// overlap blend a pixel once. Large text is filled as one path.

#include "engine/render/paint_text.hpp"

#include "engine/raster/outline/winding_fill.hpp"
#include "engine/render/glyph_cache.hpp"
#include "engine/render/kernels/mask.hpp"
#include "engine/render/paint_path.hpp"
#include "engine/support/progress.hpp"
#include "engine/system/per_thread.hpp"
#include "engine/text/dropout_fill.hpp"

namespace rastrum {
namespace {

/// How far from its place a glyph may reach on the canvas, and still be kept as a mask.
constexpr double furthestMaskReach = 320;
constexpr int rowsInTextBand = 128;

struct DrawnText {
    const GlyphRun& run;
    double size = 0;
    Affine placement;
    /// How far a glyph may paint from its place.
    double reach = 0;
};

void paintLargeText(Painter& painter, const DrawnText& text, const Style& style) {
    const Box near = boxOf(painter.region).grown(text.reach + 2);
    GlyphRun visible;
    for (const PlacedGlyph& placed : text.run.glyphs) {
        if (near.contains(text.placement(placed.at + baselineStart))) visible.glyphs.push_back(placed);
    }
    std::vector<Contour> contours = contoursOf(visible, text.size, text.placement);
    if (contours.empty()) return;
    if (style.antialias) {
        return fillAsPath(painter, PathShape{std::move(contours)},
                          {.fill = style.color, .antialias = true, .details = StyleDetails{FillRule::NonZero}});
    }
    windingFill(glyphPolygons(contours, boxOf(painter.region).grown(2)), FillRule::NonZero, painter.region,
                [&](const WindingRow& row) {
                    for (const Span& span : row.spans) paintSpan(painter.surface, span, style.color);
                });
}

/// The glyphs' masks are added up while the picture's pixels come from memory.
[[gnu::always_inline]] inline void prefetchPixels(const Surface& surface, const Region& band) {
    constexpr int pixelsInCacheLine = 16;
    constexpr int mostPixels = 8192;
    if (band.width() * band.height() > mostPixels) return;
    for (int y = band.top; y < band.bottom; ++y) {
        for (int x = band.left; x < band.right; x += pixelsInCacheLine) __builtin_prefetch(surface.at(x, y), 1, 2);
    }
}

/// `sum` has the rows of the band, `stride` apart.
void addGlyphs(const DrawnText& text, bool antialias, const Region& band, std::uint8_t* sum, int stride) {
    const Box near = boxOf(band).grown(text.reach + 2);
    for (const PlacedGlyph& placed : text.run.glyphs) {
        const Affine map = glyphMap(placed, text.size, text.placement);
        if (!near.contains(map.origin)) continue;
        const Point steps = (map.origin + Point{0.5, 0.5}) * glyphPhases;
        const Pixel place{floorToInt(steps.x + 0.5), floorToInt(steps.y + 0.5)};
        const Pixel phase{place.x & (glyphPhases - 1), place.y & (glyphPhases - 1)};
        const Pixel corner{(place.x - phase.x) / glyphPhases, (place.y - phase.y) / glyphPhases};
        const GlyphMask& mask =
            glyphMask(*placed.glyph, {placed.glyph->serial, map.xAxis, map.yAxis, phase, antialias});

        const Region whole{corner.x + mask.region.left, corner.y + mask.region.top, corner.x + mask.region.right,
                           corner.y + mask.region.bottom};
        const Region part = intersect(whole, band);
        if (part.empty()) continue;
        const std::ptrdiff_t from = (part.top - whole.top) * mask.stride + part.left - whole.left;
        const std::ptrdiff_t to = (part.top - band.top) * stride + part.left - band.left;
        addMask(mask.alphas.data() + from, mask.stride, part.width(), part.height(), sum + to, stride);
    }
}

void paintSmallText(const Surface& surface, const Region& region, const DrawnText& text, const Style& style) {
    struct Sum : std::vector<std::uint8_t> {};
    std::vector<std::uint8_t>& sum = perThread<Sum>();
    const int stride = region.width() + maskPadding;
    for (int top = region.top; top < region.bottom; top += rowsInTextBand) {
        stopIfCancelled();
        const Region band{region.left, top, region.right, std::min(region.bottom, top + rowsInTextBand)};
        prefetchPixels(surface, band);
        sum.assign(static_cast<std::size_t>(stride) * static_cast<std::size_t>(band.height()), 0);
        addGlyphs(text, style.antialias, band, sum.data(), stride);
        blendMask(surface, band, sum.data(), stride, style.color);
    }
}

} // namespace

void paintText(Painter& painter, const TextShape& text, const Style& style) {
    const Lettering& lettering = *text.lettering;
    const GlyphRun& run = runDrawn(lettering, text.placement, style.antialias);
    const Affine placement = placementAsDrawn(text.placement, style.antialias);
    const double area = cross(placement.xAxis, placement.yAxis);
    if (painter.region.empty() || area == 0) return;
    const double stretch = std::max(std::abs(placement.xAxis.x) + std::abs(placement.yAxis.x),
                                    std::abs(placement.xAxis.y) + std::abs(placement.yAxis.y));
    DrawnText drawn{run, lettering.style.size, placement, run.reach * stretch};
    if (drawn.reach > furthestMaskReach) return paintLargeText(painter, drawn, style);
    if (area > 0) return paintSmallText(painter.surface, painter.region, drawn, style);

    // Mirrored text is drawn the right way round into mirrored rows. So ties fall alike under either origin.
    drawn.placement = compose(placement, scaling({}, 1, -1));
    Surface mirrored = painter.surface;
    mirrored.stride = -mirrored.stride;
    const Region& region = painter.region;
    paintSmallText(mirrored, {region.left, 1 - region.bottom, region.right, 1 - region.top}, drawn, style);
}

} // namespace rastrum
