#include "engine/scene/shape_queries.hpp"

#include "engine/geometry/path/arrowheads.hpp"
#include "engine/geometry/path/track.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/canvas.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/support/match.hpp"

namespace rastrum {
namespace {

template <class AnyShape> auto* findLineAlgorithm(AnyShape& shape) {
    decltype(&std::get<Line>(shape).algorithm) found = nullptr;
    visitInline(
        [&](auto& s) {
            if constexpr (requires { s.algorithm; }) found = &s.algorithm;
        },
        shape);
    return found;
}

template <class AnyShape> auto* findPoints(AnyShape& shape) {
    decltype(&std::get<Polygon>(shape).points) found = nullptr;
    visitInline(
        [&](auto& s) {
            if constexpr (requires { s.points; }) found = &s.points;
        },
        shape);
    return found;
}

Outline closedOutline(const std::array<Point, 4>& corners) { return {{corners.begin(), corners.end()}, true}; }

Outline flatOutline(const Contour& contour, const Flattening& how) { return {flattened(contour, how), contour.closed}; }

Box hullOfAll(std::span<const Contour> contours) {
    Box box;
    for (const Contour& contour : contours) box = unite(box, hullOf(contour));
    return box;
}

bool hasEnds(const Shape& shape) {
    if (const auto* path = std::get_if<PathShape>(&shape)) {
        return std::ranges::any_of(path->contours, [](const Contour& c) { return !c.closed; });
    }
    return !canBeFilled(shape);
}

bool mayHaveCorners(const Shape& shape) {
    if (const auto* arc = std::get_if<EllipseArc>(&shape)) return arc->closure != ArcClosure::Open;
    if (const auto* r = std::get_if<RoundedRectangle>(&shape)) return std::min(r->radii.x, r->radii.y) < 0.25;
    return lineAlgorithmOf(shape) != nullptr && !std::holds_alternative<Line>(shape);
}

template <class Enum, std::size_t Count> const char* nameIn(const std::array<const char*, Count>& names, Enum value) {
    return names[static_cast<std::size_t>(value)];
}

} // namespace

std::string_view keywordOf(Join join) { return nameIn(std::array{"round", "miter", "bevel"}, join); }
std::string_view keywordOf(Cap cap) { return nameIn(std::array{"round", "butt", "square"}, cap); }
std::string_view keywordOf(Arrows arrows) { return nameIn(std::array{"none", "start", "end", "both"}, arrows); }
std::string_view keywordOf(FillRule rule) { return nameIn(std::array{"evenodd", "nonzero"}, rule); }
std::string_view keywordOf(ArcClosure closure) { return nameIn(std::array{"open", "chord", "pie"}, closure); }

std::string_view kindName(const Shape& shape) {
    return match(
        shape, [](const Empty&) { return phrase("empty shape"); }, [](const Line&) { return phrase("line"); },
        [](const Polyline&) { return phrase("polyline"); }, [](const Polygon&) { return phrase("polygon"); },
        [](const Rectangle&) { return phrase("rectangle"); },
        [](const Ellipse& e) { return isCircle(e) ? phrase("circle") : phrase("ellipse"); },
        [](const Curve& c) { return c.kind == CurveKind::Bezier ? phrase("Bézier curve") : phrase("B-spline"); },
        [](const FloodFill&) { return phrase("flood fill"); }, [](const Picture&) { return phrase("picture"); },
        [](const PathShape&) { return phrase("path"); }, [](const EllipseArc&) { return phrase("arc"); },
        [](const RoundedRectangle&) { return phrase("rounded rectangle"); },
        [](const Group&) { return phrase("group"); }, [](const TextShape&) { return phrase("text"); });
}

std::string_view algorithmName(LineAlgorithm algorithm) {
    return algorithm == LineAlgorithm::Dda ? "DDA" : "Bresenham";
}

std::string_view algorithmName(CurveKind kind) {
    return kind == CurveKind::Bezier ? "Bezier" : kind == CurveKind::CubicSpline ? "B-spline" : "Quadratic-B-spline";
}

std::string_view algorithmName(const Shape& shape) {
    if (const LineAlgorithm* algorithm = lineAlgorithmOf(shape)) return algorithmName(*algorithm);
    if (const auto* curve = std::get_if<Curve>(&shape)) return algorithmName(curve->kind);
    if (const auto* arc = std::get_if<EllipseArc>(&shape)) return algorithmName(ellipsePartOf(*arc).ellipse);
    const auto* ellipse = std::get_if<Ellipse>(&shape);
    return ellipse != nullptr && isUpright(*ellipse) ? "MidPoint" : "";
}

LineAlgorithm* lineAlgorithmOf(Shape& shape) { return findLineAlgorithm(shape); }
const LineAlgorithm* lineAlgorithmOf(const Shape& shape) { return findLineAlgorithm(shape); }
std::vector<Point>* pointsOf(Shape& shape) { return findPoints(shape); }
const std::vector<Point>* pointsOf(const Shape& shape) { return findPoints(shape); }

bool canBeFilled(const Shape& shape) {
    if (const auto* arc = std::get_if<EllipseArc>(&shape)) return arc->closure != ArcClosure::Open;
    return std::holds_alternative<Polygon>(shape) || std::holds_alternative<Rectangle>(shape) ||
           std::holds_alternative<Ellipse>(shape) || isDrawnAsPath(shape);
}

bool canBeMask(const Shape& shape) { return canBeFilled(shape) || std::holds_alternative<TextShape>(shape); }

bool hasOutline(const Shape& shape) {
    return lineAlgorithmOf(shape) != nullptr || std::holds_alternative<Curve>(shape) ||
           std::holds_alternative<Ellipse>(shape) || isDrawnAsPath(shape);
}

bool isDrawnAsPath(const Shape& shape) {
    return std::holds_alternative<PathShape>(shape) || std::holds_alternative<EllipseArc>(shape) ||
           std::holds_alternative<RoundedRectangle>(shape);
}

Style withoutGradients(Style style) {
    setPlainColor(style, style.color);
    setPlainFill(style, style.fill);
    return style;
}

void setPlainColor(Style& style, Color color) {
    style.color = color;
    if (hasGradient(style)) style.details.set(&StyleDetails::gradient, std::nullopt);
}

void setPlainFill(Style& style, std::optional<Color> fill) {
    style.fill = fill;
    if (hasGradient(style)) style.details.set(&StyleDetails::fillGradient, std::nullopt);
}

void setGradient(Style& style, Gradient gradient) {
    style.color = gradient.stops.at(0).color;
    style.details.set(&StyleDetails::gradient, std::move(gradient));
}

void setFillGradient(Style& style, Gradient gradient) {
    style.fill = gradient.stops.at(0).color;
    style.details.set(&StyleDetails::fillGradient, std::move(gradient));
}

StyleParts partsThatMatter(const Shape& shape, const Style& style) {
    StyleParts parts;
    parts.fillRule = style.fill && (std::holds_alternative<Polygon>(shape) || std::holds_alternative<PathShape>(shape));
    if (style.width == 0 || !hasOutline(shape)) return parts;
    parts.dashes = true;
    parts.dashOffset = !style.details->dashes.empty();
    parts.arrows = hasEnds(shape);
    if (isThinAndCrisp(style)) return parts;
    parts.cap = parts.arrows || parts.dashOffset;
    parts.join = mayHaveCorners(shape);
    parts.miterLimit = parts.join && style.join == Join::Miter;
    return parts;
}

Box controlBox(const Shape& shape) {
    return match(
        shape, [](const Empty&) { return Box{}; }, [](const Group&) { return Box{}; },
        [](const Line& l) { return boxOf(l.from, l.to); }, [](const Polyline& p) { return boxOf(p.points); },
        [](const Polygon& p) { return boxOf(p.points); }, [](const Rectangle& r) { return boxOf(r.from, r.to); },
        [](const Ellipse& e) { return boxOf(e); }, [](const Curve& c) { return boxOf(c.points); },
        [](const FloodFill& f) { return boxOf(f.seed, f.seed); }, [](const Picture& p) { return boxOf(cornersOf(p)); },
        [](const PathShape& p) { return hullOfAll(p.contours); },
        [](const TextShape& t) { return boxOf(frameOf(*t.lettering, t.placement)); },
        [&](const EllipseArc&) { return hullOfAll(pathOf(shape)); },
        [&](const RoundedRectangle&) { return hullOfAll(pathOf(shape)); });
}

Box tightBox(const Shape& shape) {
    const Box rough = controlBox(shape);
    const auto* curve = std::get_if<Curve>(&shape);
    if (curve == nullptr && !std::holds_alternative<PathShape>(shape)) return rough;
    Box box;
    for (const Outline& outline : outlinesOf(shape, {std::max(0.02, length(rough.size()) * 1e-5), rough}))
        box = unite(box, boxOf(outline.points));
    return box.empty() ? rough : box;
}

std::array<Point, 4> cornersOf(const Rectangle& rectangle) { return cornersOf(Box{rectangle.from, rectangle.to}); }

std::array<Point, 4> cornersOf(const Picture& picture) {
    std::array<Point, 4> corners = cornersOf(boxOf(picture.file->image.region()).grown(0.5));
    for (Point& corner : corners) corner = picture.placement(corner);
    return corners;
}

Outline outlineOf(const Shape& shape, const Flattening& how) {
    return match(
        shape, [](const Empty&) { return Outline{}; }, [](const Group&) { return Outline{}; },
        [](const Line& l) {
            return Outline{{l.from, l.to}, false};
        },
        [](const Polyline& p) {
            return Outline{p.points, false};
        },
        [](const Polygon& p) {
            return Outline{p.points, true};
        },
        [](const Rectangle& r) { return closedOutline(cornersOf(r)); },
        [&](const Ellipse& e) {
            return Outline{flattened(e, how), true};
        },
        [&](const Curve& c) {
            return Outline{flattened(c, how), false};
        },
        [](const FloodFill& f) {
            return Outline{{f.seed}, false};
        },
        [](const Picture& p) { return closedOutline(cornersOf(p)); },
        [&](const PathShape& p) { return p.contours.empty() ? Outline{} : flatOutline(p.contours.front(), how); },
        [](const TextShape& t) { return closedOutline(frameOf(*t.lettering, t.placement)); },
        [&](const EllipseArc&) { return flatOutline(pathOf(shape).front(), how); },
        [&](const RoundedRectangle&) { return flatOutline(pathOf(shape).front(), how); });
}

std::vector<Outline> outlinesOf(const Shape& shape, const Flattening& how) {
    std::vector<Outline> outlines;
    if (const auto* path = std::get_if<PathShape>(&shape)) {
        for (const Contour& contour : path->contours) outlines.push_back(flatOutline(contour, how));
    } else {
        outlines.push_back(outlineOf(shape, how));
    }
    std::erase_if(outlines, [](const Outline& outline) { return outline.points.empty(); });
    return outlines;
}

double strokeReach(const Style& style) {
    const double radius = style.width / 2;
    if (style.details.isUsual()) return radius * (style.join == Join::Miter ? miterLimit : 1);
    const StyleDetails& details = *style.details;
    const double ofHeads = details.arrows != Arrows::None ? 1.1 * arrowheadLength(std::max(1.0, style.width)) : 0;
    const double ofCaps = details.cap == Cap::Square ? radius * std::sqrt(2.0) : radius;
    return greatestStretch(details.nib) *
           std::max({ofHeads, ofCaps, style.join == Join::Miter ? radius * details.miterLimit : 0});
}

Region reachOf(const Primitive& primitive) {
    if (!primitive.visible || std::holds_alternative<Empty>(primitive.shape)) return {};
    if (std::holds_alternative<FloodFill>(primitive.shape)) return largestCanvas;
    // A crisp arc follows its ellipse's rounded box, and ends on the nearest of that one's pixels.
    const double rounding = std::holds_alternative<EllipseArc>(primitive.shape) ? 2 : 0.75;
    // Text has no stroke. Its start is rounded, and then each glyph's place.
    const double margin =
        std::holds_alternative<TextShape>(primitive.shape) ? 1 : strokeReach(primitive.style) + rounding;
    const Box box = controlBox(primitive.shape).grown(margin);
    if (box.empty()) return {};
    const Region reach = intersect(nearestRegion(box), largestCanvas);
    return reach.empty() ? Region{} : reach;
}

} // namespace rastrum
