#include "engine/scene/shape_changes.hpp"

#include "engine/geometry/cohen_sutherland.hpp"
#include "engine/geometry/liang_barsky.hpp"
#include "engine/geometry/path/weiler_atherton.hpp"
#include "engine/geometry/sutherland_hodgman.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/scene/validation.hpp"
#include "engine/support/match.hpp"

namespace rastrum {
namespace {

template <class WithPoints> Shape withPointsMapped(WithPoints shape, const Affine& map) {
    for (Point& p : shape.points) p = map(p);
    return shape;
}

Polygon asPolygon(const Rectangle& rectangle) {
    const std::array<Point, 4> corners = cornersOf(rectangle);
    return {{corners.begin(), corners.end()}, rectangle.algorithm};
}

/// Without the noise that turning to and fro leaves where there should be a 0.
Affine steadiedMap(Affine map) {
    const double noise = 1e-12 * std::min(length(map.xAxis), length(map.yAxis));
    for (double* entry : {&map.xAxis.x, &map.xAxis.y, &map.yAxis.x, &map.yAxis.y}) {
        if (std::abs(*entry) < noise) *entry = 0;
    }
    return map;
}

Shape transformedArc(EllipseArc arc, const Affine& map) {
    const Affine whole = steadiedMap(compose(*arc.placement, map));
    const double factor = whole.xAxis.x;
    const bool keepsAngles = whole.keepsAxes() && factor > 0 && std::abs(whole.yAxis.y - factor) <= 1e-12 * factor;
    if (keepsAngles) return EllipseArc{whole(arc.from), whole(arc.to), arc.start, arc.sweep, arc.closure};
    arc.placement = whole;
    return arc;
}

Shape transformedRounded(const RoundedRectangle& r, const Affine& map) {
    const Affine whole = steadiedMap(compose(*r.placement, map));
    if (!whole.keepsAxes()) return RoundedRectangle{r.from, r.to, r.radii, whole};
    const Point radii = whole.vector(r.radii);
    return RoundedRectangle{whole(r.from), whole(r.to), {std::abs(radii.x), std::abs(radii.y)}};
}

Result<Shape> clippedLine(const Line& line, const Clip& clip) {
    if (clip.algorithm >= ClipAlgorithm::SutherlandHodgman) {
        return Failure{
            tr("{} clips polygons; a line takes Cohen-Sutherland or Liang-Barsky", algorithmName(clip.algorithm))};
    }
    const Segment whole{line.from, line.to};
    const std::optional<Segment> kept = clip.algorithm == ClipAlgorithm::CohenSutherland
                                            ? cohenSutherland(whole, clip.window)
                                            : liangBarsky(whole, clip.window);
    return kept ? Shape(Line{kept->from, kept->to, line.algorithm}) : Shape(Empty{});
}

Shape clippedPolygon(const Polygon& polygon, const Box& window) {
    std::vector<Point> kept = sutherlandHodgman(polygon.points, window);
    return kept.empty() ? Shape(Empty{}) : Shape(Polygon{std::move(kept), polygon.algorithm});
}

/// A single piece stays the kind of shape that it was, where that kind can hold it.
Shape shapeOfPieces(std::vector<Contour> pieces, const Shape& before) {
    if (pieces.empty()) return Empty{};
    const LineAlgorithm* const had = lineAlgorithmOf(before);
    const LineAlgorithm algorithm = had != nullptr ? *had : LineAlgorithm::Bresenham;
    if (pieces.size() == 1) {
        std::vector<Point> points;
        forEachPoint(pieces[0], [&](Point p) { points.push_back(p); });
        if (std::holds_alternative<Polygon>(before)) return Polygon{std::move(points), algorithm};
        if (std::holds_alternative<Polyline>(before)) return Polyline{std::move(points), algorithm};
        if (std::holds_alternative<Curve>(before) && pieces[0].segments.size() == 1) return Curve{std::move(points)};
    }
    return PathShape{std::move(pieces), algorithm};
}

Shape clippedContours(const Shape& shape, const Clip& clip) {
    const std::vector<Contour> contours = pathOf(shape);
    if (std::ranges::all_of(contours, [&](const Contour& c) { return liesWithin(c, clip.window); })) return shape;
    if (algorithmUsed(shape, clip))
        return shapeOfPieces(weilerAtherton(contours, clip.fill.value_or(FillRule::EvenOdd), clip.window), shape);
    std::vector<Contour> pieces;
    for (const Contour& contour : contours)
        std::ranges::move(clippedOutline(contour, clip.window), std::back_inserter(pieces));
    return shapeOfPieces(std::move(pieces), shape);
}

} // namespace

Shape transformed(Shape shape, const Affine& map) {
    return match(
        shape, [](Empty& e) -> Shape { return e; },
        [&](Line& l) -> Shape {
            return Line{map(l.from), map(l.to), l.algorithm};
        },
        [&](Polyline& p) { return withPointsMapped(std::move(p), map); },
        [&](Polygon& p) { return withPointsMapped(std::move(p), map); },
        [&](Rectangle& r) -> Shape {
            if (map.keepsAxes()) return Rectangle{map(r.from), map(r.to), r.algorithm};
            return withPointsMapped(asPolygon(r), map);
        },
        [&](Ellipse& e) -> Shape {
            return Ellipse{map(e.centre), map.vector(e.u), map.vector(e.v)};
        },
        [&](Curve& c) { return withPointsMapped(std::move(c), map); },
        [&](FloodFill& f) -> Shape {
            return FloodFill{map(f.seed), f.connectivity, f.tolerance};
        },
        [&](Picture& p) -> Shape {
            return Picture{p.file, compose(p.placement, map)};
        },
        [&](TextShape& t) -> Shape {
            return TextShape{t.lettering, compose(t.placement, map)};
        },
        [&](PathShape& p) -> Shape {
            for (Contour& contour : p.contours) contour = mapped(contour, map);
            return std::move(p);
        },
        [&](EllipseArc& a) { return transformedArc(a, map); },
        [&](RoundedRectangle& r) { return transformedRounded(r, map); }, [](Group& g) -> Shape { return g; });
}

Primitive transformedPrimitive(Primitive primitive, const Affine& map) {
    primitive.shape = transformed(std::move(primitive.shape), map);
    Rare<StyleDetails>& details = primitive.style.details;
    for (const auto part : {&StyleDetails::gradient, &StyleDetails::fillGradient}) {
        if (const std::optional<Gradient>& gradient = (*details).*part) details.set(part, mapped(*gradient, map));
    }
    // A stretched pen turns with its shape, and keeps its area.
    const double scale = std::sqrt(std::abs(cross(map.xAxis, map.yAxis)));
    if (details->nib != Affine() && scale > 0 && (map.xAxis != Point{scale, 0} || map.yAxis != Point{0, scale})) {
        const Affine nib = compose(details->nib, {map.xAxis / scale, map.yAxis / scale, {}});
        if (!validateNib(nib)) details.set(&StyleDetails::nib, nib);
    }
    return primitive;
}

std::string_view algorithmName(ClipAlgorithm algorithm) {
    constexpr std::array names{"Cohen-Sutherland", "Liang-Barsky", "Sutherland-Hodgman", "Weiler-Atherton"};
    return names[static_cast<std::size_t>(algorithm)];
}

bool canBeClipped(const Shape& shape) { return hasOutline(shape) || std::holds_alternative<TextShape>(shape); }

std::optional<ClipAlgorithm> algorithmUsed(const Shape& shape, const Clip& clip) {
    const bool inPieces = clip.algorithm == ClipAlgorithm::WeilerAtherton;
    if (std::holds_alternative<Line>(shape)) return clip.algorithm;
    if (std::holds_alternative<Polygon>(shape) || std::holds_alternative<Rectangle>(shape))
        return inPieces ? clip.algorithm : ClipAlgorithm::SutherlandHodgman;
    // The pieces that a polygon was cut into are still polygons.
    const auto* path = std::get_if<PathShape>(&shape);
    const bool polygons = path != nullptr && std::ranges::all_of(path->contours, [](const Contour& c) {
                              return c.closed && c.isStraight();
                          });
    if ((clip.fill && canBeFilled(shape)) || (inPieces && polygons)) return ClipAlgorithm::WeilerAtherton;
    return std::nullopt;
}

Result<Shape> clipped(const Shape& shape, const Clip& clip) {
    if (std::holds_alternative<Empty>(shape)) return shape;
    if (!canBeClipped(shape))
        return Failure{tr("cannot clip this {}: only shapes with an outline can be clipped", tr(kindName(shape)))};
    if (std::holds_alternative<TextShape>(shape))
        return clippedContours(PathShape{pathOf(shape)}, {clip.window, clip.algorithm, FillRule::NonZero});
    if (const auto* line = std::get_if<Line>(&shape)) return clippedLine(*line, clip);
    if (const auto* r = std::get_if<Rectangle>(&shape)) {
        if (!boxOf(r->from, r->to).touches(clip.window)) return Shape(Empty{});
        return Shape(Rectangle{clip.window.clamp(r->from), clip.window.clamp(r->to), r->algorithm});
    }
    if (algorithmUsed(shape, clip) == ClipAlgorithm::SutherlandHodgman)
        return clippedPolygon(std::get<Polygon>(shape), clip.window);
    return clippedContours(shape, clip);
}

Clip clipFor(const Primitive& primitive, Clip request) {
    const Style& style = primitive.style;
    request.fill = style.fill && canBeFilled(primitive.shape) ? std::optional(style.details->fillRule) : std::nullopt;
    return request;
}

Primitive outlinedText(Primitive text) {
    Style& style = text.style;
    std::vector<Contour> contours = pathAsDrawn(text.shape, style.antialias);
    text.shape = contours.empty() ? Shape(Empty{}) : Shape(PathShape{std::move(contours)});
    const StyleDetails details{.fillRule = FillRule::NonZero, .fillGradient = style.details->gradient};
    style = {style.color, style.color, Join::Round, style.antialias, 0, details};
    return text;
}

Result<Primitive> clippedPrimitive(const Primitive& primitive, const Clip& request) {
    if (std::holds_alternative<TextShape>(primitive.shape)) {
        const Box box = controlBox(primitive.shape);
        if (request.window.contains(box.low) && request.window.contains(box.high)) return primitive;
        return clippedPrimitive(outlinedText(primitive), request);
    }
    Result<Shape> kept = clipped(primitive.shape, clipFor(primitive, request));
    if (!kept) return kept.failure();
    Primitive result{primitive.id,      std::move(*kept), primitive.style,
                     primitive.visible, primitive.locked, primitive.opacity};
    if (canBeFilled(result.shape) && !canBeFilled(primitive.shape)) setPlainFill(result.style, std::nullopt);
    if (partsThatMatter(result.shape, result.style).arrows && !partsThatMatter(primitive.shape, primitive.style).arrows)
        result.style.details.set(&StyleDetails::arrows, Arrows::None);
    return result;
}

} // namespace rastrum
