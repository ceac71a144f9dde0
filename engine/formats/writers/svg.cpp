#include "engine/formats/writers/svg.hpp"

#include "engine/geometry/bspline.hpp"
#include "engine/image/encode.hpp"
#include "engine/raster/ellipse_outline.hpp"
#include "engine/render/render.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

std::string number(double value) { return roundedNumber(value, 4); }
std::string pair(Point p) { return number(p.x) + ',' + number(p.y); }

std::string pairs(std::span<const Point> points) {
    std::string text;
    for (const Point p : points) text += (text.empty() ? "" : " ") + pair(p);
    return text;
}

std::string paintAttribute(std::string_view name, Color c) {
    std::string text = fmt::format(R"( {}="#{:02x}{:02x}{:02x}")", name, c.r, c.g, c.b);
    return c.a == 255 ? text : text + fmt::format(R"( {}-opacity="{}")", name, number(c.a / 255.0));
}

std::string styleAttributes(const Primitive& primitive) {
    const Style& style = primitive.style;
    std::string text = style.antialias ? "" : R"( shape-rendering="crispEdges")";
    if (std::holds_alternative<FloodFill>(primitive.shape))
        return R"( shape-rendering="crispEdges")" + paintAttribute("fill", style.color);
    if (!hasOutline(primitive.shape)) return "";
    if (style.fill && canBeFilled(primitive.shape)) text += paintAttribute("fill", *style.fill);
    if (style.width == 0) return text;
    text += paintAttribute("stroke", style.color);
    if (style.width > 1 || style.antialias) text += fmt::format(R"( stroke-width="{}")", number(style.width));
    if (style.join == Join::Miter && lineAlgorithmOf(primitive.shape) != nullptr) text += R"( stroke-linejoin="miter")";
    return text;
}

/// SVG draws nothing for a lone point, so that one is doubled.
std::string pointsElement(std::string_view tag, std::span<const Point> points, const Style& style) {
    std::vector<Point> drawn(points.begin(), points.end());
    if (drawn.size() == 1) drawn.push_back(drawn[0]);
    for (Point& p : drawn) p = asDrawn(p, style.antialias);
    return fmt::format(R"({} points="{}")", tag, pairs(drawn));
}

std::string lineElement(Point from, Point to) {
    return fmt::format(R"(line x1="{}" y1="{}" x2="{}" y2="{}")", number(from.x), number(from.y), number(to.x),
                       number(to.y));
}

std::string rectangleElement(const Rectangle& rectangle, const Style& style) {
    const Box box = boxOf(asDrawn(rectangle.from, style.antialias), asDrawn(rectangle.to, style.antialias));
    if (box.size().x == 0 || box.size().y == 0) return lineElement(box.low, box.high);
    return fmt::format(R"(rect x="{}" y="{}" width="{}" height="{}")", number(box.low.x), number(box.low.y),
                       number(box.size().x), number(box.size().y));
}

std::string ellipseElement(const Ellipse& ellipse, const Style& style) {
    const Ellipse e = withPrincipalAxes(asDrawn(ellipse, style.antialias));
    const std::string rx = number(length(e.u));
    const std::string ry = number(length(e.v));
    if (rx == "0" || ry == "0") return lineElement(e.centre - e.u - e.v, e.centre + e.u + e.v);
    const std::string centre = fmt::format(R"(cx="{}" cy="{}")", number(e.centre.x), number(e.centre.y));
    if (rx == ry) return fmt::format(R"(circle {} r="{}")", centre, rx);
    const std::string turn =
        e.u.y == 0 ? ""
                   : fmt::format(R"x( transform="rotate({} {})")x", roundedNumber(degreesOf(e.u), 6), pair(e.centre));
    return fmt::format(R"(ellipse {} rx="{}" ry="{}"{})", centre, rx, ry, turn);
}

std::string curveElement(const Curve& curve, const Box& visible) {
    std::string path;
    const auto addBezier = [&](std::span<const Point> control) {
        constexpr std::string_view letterForPoints = "  LQC";
        if (path.empty()) path = "M" + pair(control[0]);
        path += letterForPoints[control.size()] + pairs(control.subspan(1));
    };
    if (curve.kind == CurveKind::CubicSpline) forEachSplineSpan<4>(curve.points, addBezier);
    else if (curve.kind == CurveKind::QuadraticSpline) forEachSplineSpan<3>(curve.points, addBezier);
    else if (curve.points.size() >= 2 && curve.points.size() <= 4) addBezier(curve.points);
    else path = "M" + pairs(flattened(curve, {0.02, visible})); // SVG has no Bézier curve above degree 3.
    return fmt::format(R"(path d="{}")", path);
}

std::string floodElement(const std::vector<Span>& spans) {
    std::string path;
    for (const Span& s : spans)
        path += fmt::format("M{},{}h{}v1h{}z", s.left - 0.5, s.y - 0.5, s.right - s.left, s.left - s.right);
    return fmt::format(R"(path d="{}")", path);
}

std::string pictureElement(const Picture& picture, const Canvas& canvas) {
    const Image& image = picture.file->image;
    // Browsers apply a file's own rotation and colour profile, so they get the pixels as they were decoded here.
    const Result<std::string> png = encodeImage(image, ImageFormat::Png);
    if (!png) throw std::bad_alloc();
    const Affine flip{{1, 0}, {0, -1}, {0, image.height - 1.0}};
    const Affine map = canvas.yUp() ? compose(flip, picture.placement) : picture.placement;
    return fmt::format(R"x(image x="-0.5" y="-0.5" width="{}" height="{}" transform="matrix({} {} {} {} {})" )x"
                       R"(style="image-rendering:pixelated" xlink:href="data:image/png;base64,{}")",
                       image.width, image.height, exactNumber(map.xAxis.x), exactNumber(map.xAxis.y),
                       exactNumber(map.yAxis.x), exactNumber(map.yAxis.y), pair(map.origin), toBase64(*png));
}

std::string elementOf(const Primitive& primitive, const Canvas& canvas, const std::vector<Span>& flooded) {
    const Style& style = primitive.style;
    return match(
        primitive.shape, [](const Empty&) { return std::string("g"); },
        [&](const Line& l) { return lineElement(asDrawn(l.from, style.antialias), asDrawn(l.to, style.antialias)); },
        [&](const Polyline& p) { return pointsElement("polyline", p.points, style); },
        [&](const Polygon& p) { return pointsElement("polygon", p.points, style); },
        [&](const Rectangle& r) { return rectangleElement(r, style); },
        [&](const Ellipse& e) { return ellipseElement(e, style); },
        [&](const Curve& c) { return curveElement(c, boxOf(canvas.region()).grown(style.width + 1)); },
        [&](const FloodFill&) { return floodElement(flooded); },
        [&](const Picture& p) { return pictureElement(p, canvas); });
}

} // namespace

Result<Exported> svgOf(const Scene& scene, const ExportOptions& options) {
    const Canvas& canvas = scene.canvas();
    FloodAreas floods;
    if (scene.hasFloodFills()) render(scene, {options.threads, &floods});

    std::string svg =
        fmt::format("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
                    "width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\">\n",
                    std::int64_t{canvas.width} * options.scale, std::int64_t{canvas.height} * options.scale,
                    canvas.width, canvas.height);
    if (canvas.background.a > 0)
        svg += fmt::format("<rect width=\"100%\" height=\"100%\"{}/>\n", paintAttribute("fill", canvas.background));
    // SVG centres its pixels on half numbers.
    svg += fmt::format("<g transform=\"matrix(1 0 0 {} 0.5 {})\" fill=\"none\" fill-rule=\"evenodd\" "
                       "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
                       canvas.yUp() ? -1 : 1, canvas.pictureRow(0) + 0.5);
    scene.forEachKey([&](Key key) {
        const Primitive& primitive = scene.at(key);
        const std::vector<Span> flooded = floods.contains(key) ? std::move(floods[key]) : std::vector<Span>();
        svg += fmt::format("<{} id=\"{}\"{}{}/>\n", elementOf(primitive, canvas, flooded), escapeMarkup(primitive.id),
                           styleAttributes(primitive), primitive.visible ? "" : R"( display="none")");
    });
    return Exported{svg + "</g>\n</svg>\n"};
}

} // namespace rastrum
