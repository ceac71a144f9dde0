#include "editor/styles/gradients.hpp"

#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

/// Most of the way to white; a colour that is nearly white already goes darker.
Color contrastTo(Color color) {
    const bool isPale = std::min({color.r, color.g, color.b}) > 200;
    const std::uint8_t end = isPale ? 0 : 255;
    const std::array<GradientStop, 2> ends{{{0, color}, {1, {end, end, end, color.a}}}};
    return colorAt(ends, isPale ? 0.4 : 0.8);
}

std::size_t insertStop(std::vector<GradientStop>& stops, const GradientStop& stop) {
    const auto place = stops.insert(std::ranges::upper_bound(stops, stop.at, {}, &GradientStop::at), stop);
    return static_cast<std::size_t>(place - stops.begin());
}

double inHundredths(double at) { return std::round(std::clamp(at, 0.0, 1.0) * 100) / 100; }

} // namespace

bool hasPaint(const Shape& shape, Paint paint) {
    if (paint == Paint::Fill) return canBeFilled(shape);
    return hasOutline(shape) || std::holds_alternative<FloodFill>(shape) || std::holds_alternative<TextShape>(shape);
}

const Gradient* gradientOf(const Primitive& primitive, Paint paint) {
    const Style& style = primitive.style;
    const std::optional<Gradient>& gradient =
        paint == Paint::Fill ? style.details->fillGradient : style.details->gradient;
    return gradient && hasPaint(primitive.shape, paint) && (paint == Paint::Stroke || style.fill) ? &*gradient
                                                                                                  : nullptr;
}

void putGradient(Primitive& primitive, Paint paint, Gradient gradient) {
    if (!hasPaint(primitive.shape, paint)) return;
    if (paint == Paint::Fill) setFillGradient(primitive.style, std::move(gradient));
    else setGradient(primitive.style, std::move(gradient));
}

std::vector<GradientStop> stopsFor(const Primitive& primitive, Paint paint, Color unfilled) {
    if (const Gradient* gradient = gradientOf(primitive, paint)) return gradient->stops;
    const Color color = paint == Paint::Fill ? primitive.style.fill.value_or(unfilled) : primitive.style.color;
    return {{0, color}, {1, contrastTo(color)}};
}

Gradient gradientBetween(Point from, Point to, bool radial, std::vector<GradientStop> stops) {
    if (!radial) return {Segment{from, to}, std::move(stops)};
    const Point u = to - from;
    return {Ellipse{from, u, Point{-u.y, u.x} + Point()}, std::move(stops)};
}

Gradient gradientOver(const Box& box, bool radial, std::vector<GradientStop> stops) {
    const Point centre = box.centre();
    // A line has no size one way, and a flood fill's seed none at all.
    const Point half{std::max(box.size().x / 2, 4.0), std::max(box.size().y / 2, 4.0)};
    if (radial) return {Ellipse{centre, {half.x, 0}, {0, half.y}}, std::move(stops)};
    const Point along = half.y > 2 * half.x ? Point{0, half.y} : Point{half.x, 0};
    return {Segment{centre - along, centre + along}, std::move(stops)};
}

Segment axisOf(const Gradient& gradient) {
    const auto* ellipse = std::get_if<Ellipse>(&gradient.course);
    return ellipse != nullptr ? Segment{ellipse->centre, ellipse->centre + ellipse->u}
                              : std::get<Segment>(gradient.course);
}

std::size_t addStop(std::vector<GradientStop>& stops, double at) {
    return insertStop(stops, {inHundredths(at), colorAt(stops, inHundredths(at))});
}

std::size_t moveStop(std::vector<GradientStop>& stops, std::size_t index, double at) {
    const GradientStop moved{inHundredths(at), stops[index].color};
    const bool keepsPlace = (index == 0 || stops[index - 1].at <= moved.at) &&
                            (index + 1 == stops.size() || moved.at <= stops[index + 1].at);
    if (keepsPlace) {
        stops[index] = moved;
        return index;
    }
    stops.erase(stops.begin() + static_cast<std::ptrdiff_t>(index));
    return insertStop(stops, moved);
}

std::size_t removeStop(std::vector<GradientStop>& stops, std::size_t index) {
    if (stops.size() > 2) stops.erase(stops.begin() + static_cast<std::ptrdiff_t>(index));
    return std::min(index, stops.size() - 1);
}

} // namespace rastrum::editor
