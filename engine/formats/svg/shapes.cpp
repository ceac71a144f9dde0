#include "engine/formats/svg/shapes.hpp"

#include "engine/formats/svg/markers.hpp"
#include "engine/formats/svg/paints.hpp"
#include "engine/geometry/path/path_data.hpp"
#include "engine/language/translate.hpp"
#include "engine/reshaping/stretching.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::svg {
namespace {

/// If one is not given, it is the other.
Point radiiOf(const Element& element, const Place& place) {
    const auto radius = [&](std::string_view name, double whole) {
        const std::optional<double> given = place.find(element, name, whole);
        return given >= 0 ? given : std::nullopt;
    };
    const std::optional<double> x = radius("rx", place.viewport.x);
    const std::optional<double> y = radius("ry", place.viewport.y);
    return {x.value_or(y.value_or(0)), y.value_or(x.value_or(0))};
}

std::optional<Shape> rectangleOf(const Element& element, const Place& place) {
    const Point corner = place.point(element, "x", "y");
    const Point size = place.point(element, "width", "height");
    const Point radii = Box{{}, size / 2}.empty() ? Point() : Box{{}, size / 2}.clamp(radiiOf(element, place));
    if (size.x <= 0 || size.y <= 0) return std::nullopt;
    if (radii.x == 0 || radii.y == 0) return Rectangle{corner, corner + size};
    return RoundedRectangle{corner, corner + size, radii};
}

std::optional<Shape> ellipseOf(const Element& element, const Place& place) {
    const double r = place.find(element, "r", place.diagonal()).value_or(0);
    const Point radii = element.name == "circle" ? Point{r, r} : radiiOf(element, place);
    if (radii.x <= 0 || radii.y <= 0) return std::nullopt;
    return Ellipse{place.point(element, "cx", "cy"), {radii.x, 0}, {0, radii.y}};
}

std::optional<Shape> pointListOf(Reader& reader, const Element& element) {
    std::string_view text = element["points"];
    std::vector<Point> points;
    while (const std::optional<double> x = points.size() <= limits::points ? takeNumber(text) : std::nullopt) {
        if (const std::optional<double> y = takeNumber(text)) points.push_back({*x, *y});
    }
    if (!text.empty()) reader.warn(element, tr("lists of points are read up to their first fault"), text);
    reader.countPoints(element, points.size());
    if (points.size() < 2) return std::nullopt;
    return element.name == "polygon" ? Shape(Polygon{std::move(points)}) : Shape(Polyline{std::move(points)});
}

/// Rounding leaves handles a hair from their nodes, and a pen would swing right round there.
void retractStubs(Contour& contour, double pixel) {
    Point from = contour.start;
    for (PathSegment& segment : contour.segments) {
        if (segment.controls.size() == 2) {
            const double shortest = std::clamp(distance(from, segment.to) / 1000, 0.01 * pixel, 0.3 * pixel);
            if (distance(segment.controls[0], from) < shortest) segment.controls[0] = from;
            if (distance(segment.controls[1], segment.to) < shortest) segment.controls[1] = segment.to;
        }
        from = segment.to;
    }
}

std::optional<Shape> pathFrom(Reader& reader, const Element& element, const Place& place) {
    // B is a command of our own, and a fault here.
    const std::string_view data = element["d"].substr(0, std::min(element["d"].find('B'), element["d"].find('b')));
    ParsedPath parsed = parsePathData(data);
    if (parsed.error || data.size() < element["d"].size())
        reader.warn(element, tr("path data is read up to its first fault"),
                    element["d"].substr(parsed.error ? parsed.error->offset : data.size()));
    reader.countPoints(element, pointsCounted(parsed.contours));
    std::erase_if(parsed.contours, [](const Contour& contour) { return contour.segments.empty() && !contour.closed; });
    for (Contour& contour : parsed.contours) {
        retractStubs(contour, 1 / greatestStretch(place.map));
        // Closed on the spot, it has two caps and no join.
        if (hullOf(contour).size() == Point()) contour = contourThrough(std::array{contour.start}, false);
    }
    return parsed.contours.empty() ? std::nullopt : std::optional<Shape>(PathShape{std::move(parsed.contours)});
}

/// The plainest kind of shape that draws the same.
Shape suitedTo(Shape shape, const Style& style, const Affine& map) {
    const auto* const path = std::get_if<PathShape>(&shape);
    if (path != nullptr && !style.fill && path->contours.size() == 1 && !path->contours[0].closed) {
        const std::vector<PathSegment>& segments = path->contours[0].segments;
        Curve curve;
        if (segments.size() == 1 && !segments[0].controls.empty())
            forEachPoint(path->contours[0], [&](Point p) { curve.points.push_back(p); });
        if (!curve.points.empty()) return curve;
    }
    // A box that is turned or mirrored would start its dashes elsewhere.
    const bool losesItsStart =
        !style.details->dashes.empty() && (map.xAxis.x <= 0 || map.yAxis.y <= 0) &&
        (std::holds_alternative<Rectangle>(shape) || std::holds_alternative<RoundedRectangle>(shape));
    return losesItsStart || (style.fill && std::holds_alternative<Polyline>(shape)) ? PathShape{pathOf(shape)}
                                                                                    : std::move(shape);
}

/// Details that make no difference would take memory, and make a document need format 2.
void dropIdleDetails(Primitive& primitive) {
    Style& style = primitive.style;
    if (!canBeFilled(primitive.shape)) setPlainFill(style, std::nullopt);
    const StyleParts matters = partsThatMatter(primitive.shape, style);
    StyleDetails details = *style.details;
    if (!matters.fillRule) details.fillRule = FillRule::EvenOdd;
    if (!matters.cap) details.cap = Cap::Round;
    if (!matters.join) style.join = Join::Round;
    if (!matters.miterLimit) details.miterLimit = miterLimit;
    if (style.width == 0) details = {.fillRule = details.fillRule, .fillGradient = std::move(details.fillGradient)};
    style.details = std::move(details);
}

/// SVG measures them from the edge of the first pixel and along the line, where a thin crisp outline counts pixels.
void countDashesInPixels(Primitive& primitive) {
    StyleDetails details = *primitive.style.details;
    const auto* const line = std::get_if<Line>(&primitive.shape);
    const Point heading = line != nullptr ? unit(line->to - line->from) : Point{1, 0};
    const auto inPixels = [&](double length) {
        return std::round(length * std::max(std::abs(heading.x), std::abs(heading.y)) * 1000) / 1000;
    };
    for (double& dash : details.dashes) dash = inPixels(dash);
    details.dashOffset = inPixels(details.dashOffset) - 0.5;
    primitive.style.details = std::move(details);
}

} // namespace

Box boxInUserUnits(const Shape& shape, const Affine& map) {
    // `tightBox` is true to a fraction of a unit, and a user unit may be many pixels.
    const double scale = std::clamp(4 * std::max(length(map.xAxis), length(map.yAxis)), 1e-6, 1e6);
    return mapped(tightBox(transformed(shape, scaling({}, scale, scale))), scaling({}, 1 / scale, 1 / scale));
}

bool isShape(const Element& element) {
    constexpr std::array<std::string_view, 7> names{"path", "rect", "circle", "ellipse", "line", "polygon", "polyline"};
    return std::ranges::find(names, element.name) != names.end();
}

std::optional<Shape> geometryOf(Reader& reader, const Element& element, const Place& place) {
    if (element.name == "path") return pathFrom(reader, element, place);
    if (element.name == "rect") return rectangleOf(element, place);
    if (element.name == "line") return Line{place.point(element, "x1", "y1"), place.point(element, "x2", "y2")};
    return element.name.starts_with("poly") ? pointListOf(reader, element) : ellipseOf(element, place);
}

std::vector<Node> placedShape(Shape shape, Style style, const Place& place, std::vector<Node> markers) {
    Primitive whole{"", suitedTo(std::move(shape), style, place.map), std::move(style), place.style.isVisible};
    whole = transformedPrimitive(std::move(whole), place.map);
    scaleStroke(whole.style, place.style.strokeKeepsWidth ? Affine() : place.map);
    if (isThinAndCrisp(whole.style) && !whole.style.details->dashes.empty()) countDashesInPixels(whole);

    const bool hasBoth = whole.style.fill && canBeFilled(whole.shape) && whole.style.width > 0;
    const std::array<Layer, 3>& order = place.style.paintOrder;
    const auto placeOf = [&](Layer layer) { return std::ranges::find(order, layer) - order.begin(); };
    const bool isSplit =
        hasBoth && (placeOf(Layer::Stroke) < placeOf(Layer::Fill) || (order[1] == Layer::Markers && !markers.empty()));
    std::vector<Node> nodes;
    const auto add = [&](Primitive part, Layer layer) {
        if (isSplit && layer == Layer::Fill) part.style.width = 0;
        if (isSplit && layer == Layer::Stroke) setPlainFill(part.style, std::nullopt);
        dropIdleDetails(part);
        nodes.push_back({std::move(part)});
    };
    const Layer layerOfWhole = whole.style.width > 0 ? Layer::Stroke : Layer::Fill;
    for (const Layer layer : order) {
        if (layer == Layer::Markers) append(nodes, std::exchange(markers, {}));
        else if (isSplit) add(whole, layer);
        else if (layer == layerOfWhole) add(std::exchange(whole, {}), layer);
    }
    return nodes;
}

Drawing drawShape(Reader& reader, const Element& element, const Place& place) {
    std::optional<Shape> shape = geometryOf(reader, element, place);
    if (!shape) return {};
    if (LineAlgorithm* const algorithm = lineAlgorithmOf(*shape);
        algorithm != nullptr && element["data-algorithm"] == "DDA")
        *algorithm = LineAlgorithm::Dda;
    const auto box = [&] { return boxInUserUnits(*shape, place.map); };
    Style style = styleOf(reader, element, place, box);
    Drawing drawing{{}, place.needsBox ? box() : Box()};
    std::vector<Node> markers = drawMarkers(reader, element, *shape, place);
    drawing.nodes = placedShape(std::move(*shape), std::move(style), place, std::move(markers));
    return drawing;
}

} // namespace rastrum::svg
