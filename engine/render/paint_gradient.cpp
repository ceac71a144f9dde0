#include "engine/render/paint_gradient.hpp"

#include "engine/render/kernels/shading.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum {
namespace {

/// Runs `draw` with the painter turned to its coverage picture, for the part of `region` that is in `reach`.
Surface covered(Painter& painter, const Region& region, const Region& reach, const std::function<void()>& draw) {
    const Surface surface = std::exchange(painter.surface, painter.coverage.over(region, painter.surface));
    const Region before = std::exchange(painter.region, intersect(region, reach));
    if (!painter.region.empty()) draw();
    painter.region = before;
    return std::exchange(painter.surface, surface);
}

void shadeWhatIsDrawn(Painter& painter, const Gradient& gradient, const std::function<void()>& draw) {
    constexpr int mostPixels = 1 << 20;
    const Shading shading = shadingOf(gradient);
    forEachStrip(Region(painter.region), mostPixels, [&](const Region& strip) {
        const Surface coverage = covered(painter, strip, strip, draw);
        shade(painter.surface, coverage, strip, shading);
    });
}

} // namespace

void paintWithGradients(Painter& painter, const Primitive& primitive) {
    const Shape& shape = primitive.shape;
    const Style plain = withoutGradients(primitive.style);
    const auto paintPart = [&](const std::optional<Gradient>& gradient, Style part) {
        if (!gradient || std::holds_alternative<Picture>(shape)) return paint(painter, shape, part);
        part.color = white;
        if (part.fill) part.fill = white;
        shadeWhatIsDrawn(painter, *gradient, [&] { paint(painter, shape, part); });
    };
    const bool filled = plain.fill && canBeFilled(shape);
    if (filled)
        paintPart(primitive.style.details->fillGradient,
                  {plain.color, plain.fill, plain.join, plain.antialias, 0, plain.details});
    if (!filled || plain.width > 0)
        paintPart(primitive.style.details->gradient,
                  {plain.color, std::nullopt, plain.join, plain.antialias, plain.width, plain.details});
}

void paintFloodArea(Painter& painter, std::span<const Span> area, const Style& style) {
    const auto paintIn = [&](Color color) {
        const Region& region = painter.region;
        for (const Span& whole : area) {
            const Span span{whole.y, std::max(whole.left, region.left), std::min(whole.right, region.right)};
            if (span.left < span.right && region.contains(Pixel{span.left, span.y}))
                paintSpan(painter.surface, span, color);
        }
    };
    if (style.details->gradient) shadeWhatIsDrawn(painter, *style.details->gradient, [&] { paintIn(white); });
    else paintIn(style.color);
}

Surface coverageOf(Painter& painter, const Primitive& mask, const Region& region) {
    Style inside{white, white, Join::Round, mask.style.antialias, 0};
    inside.details.set(&StyleDetails::fillRule, mask.style.details->fillRule);
    return covered(painter, region, reachOf(mask), [&] {
        if (canBeMask(mask.shape)) paint(painter, mask.shape, inside);
    });
}

} // namespace rastrum
