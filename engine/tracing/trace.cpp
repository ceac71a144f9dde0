#include "engine/tracing/trace.hpp"

#include "engine/language/translate.hpp"
#include "engine/raster/ellipse_outline.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/tracing/tracers.hpp"

namespace rastrum {
namespace {

constexpr double largestTracedWhole = 2048;

Trace traceOutline(const Primitive& primitive, const Region& region) {
    const Shape& shape = primitive.shape;
    const StyleDetails& details = *primitive.style.details;
    if (isDrawnAsPath(shape) || !details.dashes.empty()) return traceWalk(shape, details, region);
    if (const auto* curve = std::get_if<Curve>(&shape)) return traceCurve(*curve, region);
    if (const auto* e = std::get_if<Ellipse>(&shape))
        return isUpright(*e) ? traceMidpoint(roundedBox(*e), region) : traceTurnedEllipse(*e, region);
    const Outline outline = outlineOf(shape, {});
    return traceLines(outline.points, outline.closed, *lineAlgorithmOf(shape), region);
}

Trace traceFill(const Scene& scene, Key key, const Region& region) {
    const Shape& shape = scene.at(key).shape;
    if (std::holds_alternative<FloodFill>(shape)) return traceFloodFill(scene, key);
    if (const auto* ellipse = std::get_if<Ellipse>(&shape)) return traceEllipseFill(asDrawn(*ellipse, false), region);
    const FillRule rule = scene.at(key).style.details->fillRule;
    if (isDrawnAsPath(shape) || rule == FillRule::NonZero) return traceWindingFill(shape, rule, region);
    return traceScanlineFill(outlineOf(shape, {}).points, region);
}

} // namespace

std::vector<TracePart> traceableParts(const Primitive& primitive) {
    if (std::holds_alternative<FloodFill>(primitive.shape)) return {TracePart::Fill};
    if (!hasOutline(primitive.shape)) return {};
    if (!primitive.style.fill || !canBeFilled(primitive.shape)) return {TracePart::Outline};
    if (primitive.style.width == 0) return {TracePart::Fill};
    return {TracePart::Outline, TracePart::Fill};
}

Result<Trace> tracePrimitive(const Scene& scene, Key key, TracePart part) {
    const Primitive& primitive = scene.at(key);
    const std::vector<TracePart> parts = traceableParts(primitive);
    if (std::find(parts.begin(), parts.end(), part) == parts.end()) {
        const std::string_view kind = tr(kindName(primitive.shape));
        return Failure{part == TracePart::Fill ? tr("the {} {} has no fill to trace", kind, inQuotes(primitive.id))
                                               : tr("the {} {} has no outline to trace", kind, inQuotes(primitive.id))};
    }
    const Box box = controlBox(primitive.shape).grown(isDrawnAsPath(primitive.shape) ? 2 : 1);
    const bool whole = std::max(box.size().x, box.size().y) <= largestTracedWhole;
    const Region all = nearestRegion(box);
    const Region region = whole ? all : scene.canvas().region();

    Trace trace = part == TracePart::Outline ? traceOutline(primitive, region) : traceFill(scene, key, region);
    const Style& style = primitive.style;
    if (!region.contains(all))
        trace.notes.emplace_back(tr("Steps far outside the canvas are skipped, as they are in drawing."));
    if (isFull(trace)) trace.notes.emplace_back(tr("The trace stops after 50,000 steps."));
    if (hasOutline(primitive.shape) &&
        (style.antialias || (part == TracePart::Outline && (style.width > 1 || style.width == 0)))) {
        trace.notes.emplace_back(
            tr("This is the shape at width 1 without anti-aliasing; its own style draws other pixels."));
    }
    if (part == TracePart::Outline && style.details->arrows != Arrows::None &&
        partsThatMatter(primitive.shape, style).arrows)
        trace.notes.emplace_back(tr("The arrowheads are left out: they are filled triangles."));
    return trace;
}

std::optional<std::size_t> stepDrawing(const Trace& trace, Pixel pixel) {
    for (std::size_t i = 0; i < trace.steps.size(); ++i) {
        for (const Span& span : trace.steps[i].spans) {
            if (span.y == pixel.y && pixel.x >= span.left && pixel.x < span.right) return i;
        }
    }
    return std::nullopt;
}

} // namespace rastrum
