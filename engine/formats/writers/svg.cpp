#include "engine/formats/writers/svg.hpp"

#include "engine/formats/writers/svg_paint.hpp"
#include "engine/formats/writers/svg_picture.hpp"
#include "engine/formats/writers/svg_stroke.hpp"
#include "engine/formats/writers/svg_text.hpp"
#include "engine/geometry/bspline.hpp"
#include "engine/language/translate.hpp"
#include "engine/raster/ellipse_outline.hpp"
#include "engine/render/render.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"
#include "engine/support/progress.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

std::string pairs(std::span<const Point> points) {
    std::string text;
    for (const Point p : points) text += (text.empty() ? "" : " ") + svgPair(p);
    return text;
}

/// Each is empty unless the primitive has that gradient.
struct GradientIds {
    std::string color;
    std::string fill;
};

/// A path through only two points has ends and no corners, even if it is closed. SVG would join it to itself there.
bool hasCorners(const Shape& shape, bool antialias) {
    if (isDrawnAsPath(shape)) return true;
    if (lineAlgorithmOf(shape) == nullptr) return false;
    Outline outline = outlineOf(shape, {});
    std::vector<Point>& path = outline.points;
    for (Point& p : path) p = asDrawn(p, antialias);
    path.erase(std::unique(path.begin(), path.end()), path.end());
    return path.size() > (outline.closed && !path.empty() && path.front() == path.back() ? 3 : 2);
}

std::string styleAttributes(const Primitive& primitive, const GradientIds& gradients) {
    const Style& style = primitive.style;
    std::string text = style.antialias ? "" : R"( shape-rendering="crispEdges")";
    if (std::holds_alternative<FloodFill>(primitive.shape))
        return R"( shape-rendering="crispEdges")" + svgPaintAttribute("fill", style.color, gradients.color);
    if (std::holds_alternative<TextShape>(primitive.shape))
        return text + svgPaintAttribute("fill", style.color, gradients.color);
    if (!hasOutline(primitive.shape)) return "";
    if (const LineAlgorithm* algorithm = lineAlgorithmOf(primitive.shape);
        algorithm != nullptr && *algorithm == LineAlgorithm::Dda)
        text += R"( data-algorithm="DDA")";
    if (style.fill && canBeFilled(primitive.shape)) text += svgPaintAttribute("fill", *style.fill, gradients.fill);
    if (partsThatMatter(primitive.shape, style).fillRule && style.details->fillRule == FillRule::NonZero)
        text += R"( fill-rule="nonzero")";
    if (style.width == 0) return text;
    text += svgPaintAttribute("stroke", style.color, gradients.color);
    if (style.width > 1 || style.antialias) text += fmt::format(R"( stroke-width="{}")", svgNumber(style.width));
    if (style.join == Join::Miter && hasCorners(primitive.shape, style.antialias))
        text += R"( stroke-linejoin="miter")";
    return text + strokeDetailAttributes(primitive.shape, style);
}

/// SVG draws nothing for a lone point, so that one is doubled.
std::string pointsElement(std::string_view tag, std::span<const Point> points, const Style& style) {
    std::vector<Point> drawn(points.begin(), points.end());
    if (drawn.size() == 1) drawn.push_back(drawn[0]);
    for (Point& p : drawn) p = asDrawn(p, style.antialias);
    return fmt::format(R"({} points="{}")", tag, pairs(drawn));
}

std::string lineElement(Point from, Point to) {
    return fmt::format(R"(line x1="{}" y1="{}" x2="{}" y2="{}")", svgNumber(from.x), svgNumber(from.y), svgNumber(to.x),
                       svgNumber(to.y));
}

std::string rectangleElement(const Rectangle& rectangle, const Style& style) {
    const Box box = boxOf(asDrawn(rectangle.from, style.antialias), asDrawn(rectangle.to, style.antialias));
    if (box.size().x == 0 || box.size().y == 0) return lineElement(box.low, box.high);
    return fmt::format(R"(rect x="{}" y="{}" width="{}" height="{}")", svgNumber(box.low.x), svgNumber(box.low.y),
                       svgNumber(box.size().x), svgNumber(box.size().y));
}

std::string ellipseElement(const Ellipse& ellipse, const Style& style) {
    const Ellipse e = withPrincipalAxes(asDrawn(ellipse, style.antialias));
    const std::string rx = svgNumber(length(e.u));
    const std::string ry = svgNumber(length(e.v));
    if (rx == "0" || ry == "0") return lineElement(e.centre - e.u - e.v, e.centre + e.u + e.v);
    // Cairo leaves a hole in a closed stroke that reaches right across its shape, but none in an open one.
    if (style.width / 2 >= std::max(length(e.u), length(e.v))) {
        return fmt::format(R"(path d="M{0}A{2},{3} {4} 0 1 {1}A{2},{3} {4} 0 1 {0}")", svgPair(e.centre + e.u),
                           svgPair(e.centre - e.u), rx, ry, roundedNumber(degreesOf(e.u), 6));
    }
    const std::string centre = fmt::format(R"(cx="{}" cy="{}")", svgNumber(e.centre.x), svgNumber(e.centre.y));
    if (rx == ry) return fmt::format(R"(circle {} r="{}")", centre, rx);
    const std::string turn = e.u.y == 0 ? ""
                                        : fmt::format(R"x( transform="rotate({} {})")x",
                                                      roundedNumber(degreesOf(e.u), 6), svgPair(e.centre));
    return fmt::format(R"(ellipse {} rx="{}" ry="{}"{})", centre, rx, ry, turn);
}

std::string curveElement(const Curve& curve, const Box& visible) {
    std::string path;
    const auto addBezier = [&](std::span<const Point> control) {
        constexpr std::string_view letterForPoints = "  LQC";
        if (path.empty()) path = "M" + svgPair(control[0]);
        path += letterForPoints[control.size()] + pairs(control.subspan(1));
    };
    if (curve.kind == CurveKind::CubicSpline) forEachSplineSpan<4>(curve.points, addBezier);
    else if (curve.kind == CurveKind::QuadraticSpline) forEachSplineSpan<3>(curve.points, addBezier);
    else if (curve.points.size() >= 2 && curve.points.size() <= 4) addBezier(curve.points);
    else path = "M" + pairs(flattened(curve, {0.02, visible})); // SVG has no Bézier curve above degree 3.
    return fmt::format(R"(path d="{}")", path);
}

std::string roundedElement(const RoundedRectangle& rectangle, const Style& style, const Box& visible) {
    const RoundedRectangle drawn = style.antialias ? rectangle : onRoundedBox(rectangle);
    const Point radii = fittedRadii(drawn);
    if (!rectangle.placement.isUsual() || std::min(radii.x, radii.y) == 0)
        return svgPathTag(pathAsDrawn(rectangle, style.antialias), visible);
    return rectangleElement({drawn.from, drawn.to}, style) +
           fmt::format(R"( rx="{}" ry="{}")", svgNumber(radii.x), svgNumber(radii.y));
}

SvgElement floodElement(const std::vector<Span>& spans) {
    std::vector<std::string> paths(1);
    for (const Span& s : spans) {
        if (paths.back().size() > longestSvgTag / 2) paths.emplace_back();
        paths.back() += fmt::format("M{},{}h{}v1h{}z", s.left - 0.5, s.y - 0.5, s.right - s.left, s.left - s.right);
    }
    for (std::string& path : paths) path = fmt::format(R"(path d="{}")", path);
    return paths.size() == 1 ? SvgElement{std::move(paths[0])} : SvgElement{"g", std::move(paths)};
}

SvgElement elementOf(const Primitive& primitive, const Canvas& canvas, const std::vector<Span>& flooded,
                     const GradientIds& gradients) {
    const Style& style = primitive.style;
    const auto drawn = [&](Point p) { return asDrawn(p, style.antialias); };
    const Box visible = boxOf(canvas.region()).grown(style.width + 1);
    const auto asPath = [&] { return SvgElement{svgPathTag(pathAsDrawn(primitive.shape, style.antialias), visible)}; };
    const StyleParts matters = partsThatMatter(primitive.shape, style);
    if (matters.arrows && style.details->arrows != Arrows::None) {
        SvgElement group{"g", {}, arrowedStrokeTags(primitive.shape, style, visible, gradients.color)};
        if (style.fill && canBeFilled(primitive.shape)) group.parts.push_back(asPath().tag + R"( stroke="none")");
        return group;
    }
    // Only a path says where its dashes start, and which way they go.
    if (matters.dashOffset && lineAlgorithmOf(primitive.shape) == nullptr) return asPath();
    if (matters.dashOffset && std::holds_alternative<Rectangle>(primitive.shape)) return asPath();
    // A turned ellipse has a transform, which would turn the gradient too.
    if (hasGradient(style) && std::holds_alternative<Ellipse>(primitive.shape) &&
        !isCircle(std::get<Ellipse>(primitive.shape)))
        return asPath();
    return match(
        primitive.shape, [](const Empty&) { return SvgElement{"g"}; }, [](const Group&) { return SvgElement{"g"}; },
        [&](const Line& l) { return SvgElement{lineElement(drawn(l.from), drawn(l.to))}; },
        [&](const Polyline& p) { return SvgElement{pointsElement("polyline", p.points, style)}; },
        [&](const Polygon& p) { return SvgElement{pointsElement("polygon", p.points, style)}; },
        [&](const Rectangle& r) { return SvgElement{rectangleElement(r, style)}; },
        [&](const Ellipse& e) { return SvgElement{ellipseElement(e, style)}; },
        [&](const Curve& c) { return SvgElement{curveElement(c, visible)}; },
        [&](const FloodFill&) { return floodElement(flooded); },
        [&](const TextShape& t) { return textElement(t, style.antialias); },
        [&](const Picture& p) { return pictureElement(p, canvas); }, [&](const PathShape&) { return asPath(); },
        [&](const EllipseArc&) { return asPath(); },
        [&](const RoundedRectangle& r) { return SvgElement{roundedElement(r, style, visible)}; });
}

/// libxml2's limit also counts earlier tags that it has not let go of, and it lets go only near the end of a block that
/// it has read. A blank line longer than a block makes sure of that.
void appendTag(std::string& svg, std::string_view tag) {
    constexpr std::size_t longTag = 1 << 16;
    const std::string blankLine = tag.size() > longTag ? std::string(8192, ' ') + '\n' : "";
    svg.append(blankLine).append("<").append(tag).append(">\n").append(blankLine);
}

void appendElement(Exported& svg, const SvgElement& element, const Primitive& primitive, const GradientIds& gradients) {
    if (element.tag.size() > longestSvgTag) {
        svg.warnings.push_back(tr("{}: it has more points than some programs read; rsvg-convert needs --unlimited",
                                  inQuotes(primitive.id)));
    }
    const bool alone = element.parts.empty() && element.nested.empty();
    appendTag(svg.bytes, fmt::format(R"({} id="{}"{}{}{})", element.tag, escapeMarkup(primitive.id),
                                     styleAttributes(primitive, gradients),
                                     primitive.visible ? "" : R"( display="none")", alone ? "/" : ""));
    for (const std::string& part : element.parts) appendTag(svg.bytes, part + '/');
    for (const std::string& tag : element.nested) appendTag(svg.bytes, tag);
    if (!alone) svg.bytes += "</g>\n";
}

/// Writes the scene's primitives. Gradients and masks are numbered, as an id may hold what a `url()` cannot.
class SvgTreeWriter {
public:
    SvgTreeWriter(Exported& svg, const Scene& scene, FloodAreas floods)
        : svg_(svg), scene_(scene), floods_(std::move(floods)), steps_(scene.size()) {}

    void writeAll() {
        const std::vector<Key> keys = scene_.keys();
        for (const Key key : keys) {
            if (scene_.isMask(key) && scene_.at(key).visible) maskIds_[key] = svgIdFor(scene_, "mask", maskIds_.size());
        }
        for (const Key key : keys) {
            if (maskIds_.contains(key)) writeMask(key);
        }
        for (const Key key : keys) {
            if (!scene_.groupOf(key)) write(key);
        }
    }

private:
    std::string maskAttribute(Key key) const {
        const std::optional<Key> mask = scene_.maskOf(key);
        return mask && maskIds_.contains(*mask) ? fmt::format(R"x( clip-path="url(#{})")x", maskIds_.at(*mask)) : "";
    }

    void writeMask(Key key) {
        const Primitive& mask = scene_.at(key);
        appendTag(svg_.bytes, fmt::format(R"(clipPath id="{}"{})", maskIds_[key], maskAttribute(key)));
        const std::vector<Contour> inside =
            canBeMask(mask.shape) ? pathAsDrawn(mask.shape, mask.style.antialias) : std::vector<Contour>();
        appendTag(svg_.bytes,
                  fmt::format(R"({} id="{}" clip-rule="{}"{}/)",
                              svgPathTag(inside, boxOf(scene_.canvas().region()).grown(1)), escapeMarkup(mask.id),
                              canBeFilled(mask.shape) ? keywordOf(mask.style.details->fillRule) : "nonzero",
                              mask.style.antialias ? "" : R"( shape-rendering="crispEdges")"));
        svg_.bytes += "</clipPath>\n";
    }

    std::string writeGradient(const std::optional<Gradient>& gradient) {
        if (!gradient) return "";
        std::string id = svgIdFor(scene_, "gradient", ++gradients_);
        svg_.bytes += svgGradient(*gradient, id);
        return id;
    }

    void writeShape(const Primitive& primitive, const std::vector<Span>& flooded) {
        const StyleDetails& details = *primitive.style.details;
        const GradientIds gradients{writeGradient(details.gradient), writeGradient(details.fillGradient)};
        appendElement(svg_, elementOf(primitive, scene_.canvas(), flooded, gradients), primitive, gradients);
    }

    /// In the coordinates where its pen is round.
    void writeWithNib(Primitive primitive) {
        Style& style = primitive.style;
        const Affine nib = style.details->nib;
        appendTag(svg_.bytes, fmt::format(R"x(g transform="matrix({} {} {} {} 0 0)"{})x", exactNumber(nib.xAxis.x),
                                          exactNumber(nib.xAxis.y), exactNumber(nib.yAxis.x), exactNumber(nib.yAxis.y),
                                          style.antialias ? "" : R"( shape-rendering="crispEdges")"));
        style.antialias = true;
        style.details.set(&StyleDetails::nib, Affine());
        writeShape(transformedPrimitive(std::move(primitive), *inverse(nib)), {});
        svg_.bytes += "</g>\n";
    }

    void write(Key key) {
        steps_.reach(written_++);
        if (scene_.isMask(key)) return;
        const Primitive& primitive = scene_.at(key);
        std::string layer = maskAttribute(key);
        if (primitive.opacity < 1) layer += fmt::format(R"( opacity="{}")", svgNumber(primitive.opacity));
        if (scene_.isGroup(key)) {
            appendTag(svg_.bytes, fmt::format(R"(g id="{}"{}{})", escapeMarkup(primitive.id), layer,
                                              primitive.visible ? "" : R"( display="none")"));
            for (const Key member : scene_.membersOf(key)) write(member);
        } else {
            // A mask is in the coordinates of what it is set on, and a shape's element may have a transform.
            if (!layer.empty()) appendTag(svg_.bytes, 'g' + layer);
            const Style& style = primitive.style;
            if (style.details->nib != Affine() && hasOutline(primitive.shape) && !isThinAndCrisp(style))
                writeWithNib(primitive);
            else writeShape(primitive, floods_.contains(key) ? std::move(floods_[key]) : std::vector<Span>());
        }
        if (scene_.isGroup(key) || !layer.empty()) svg_.bytes += "</g>\n";
    }

    Exported& svg_;
    const Scene& scene_;
    FloodAreas floods_;
    std::map<Key, std::string> maskIds_;
    std::size_t gradients_ = 0;
    const Steps steps_;
    std::size_t written_ = 0;
};

} // namespace

Result<Exported> svgOf(const Scene& scene, const ExportOptions& options) {
    const Canvas& canvas = scene.canvas();
    FloodAreas floods;
    if (scene.hasFloodFills()) render(scene, {options.threads, &floods});

    Exported svg;
    svg.bytes = fmt::format("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
                            "width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\">\n",
                            std::int64_t{canvas.width} * options.scale, std::int64_t{canvas.height} * options.scale,
                            canvas.width, canvas.height);
    if (canvas.background.a > 0)
        svg.bytes +=
            fmt::format("<rect width=\"100%\" height=\"100%\"{}/>\n", svgPaintAttribute("fill", canvas.background));
    // SVG centres its pixels on half numbers.
    svg.bytes += fmt::format("<g transform=\"matrix(1 0 0 {} 0.5 {})\" fill=\"none\" fill-rule=\"evenodd\" "
                             "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
                             canvas.yUp() ? -1 : 1, canvas.pictureRow(0) + 0.5);
    SvgTreeWriter(svg, scene, std::move(floods)).writeAll();
    svg.bytes += "</g>\n</svg>\n";
    return svg;
}

} // namespace rastrum
