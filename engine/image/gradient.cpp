#include "engine/image/gradient.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/limits.hpp"
#include "engine/support/match.hpp"

namespace rastrum {
namespace {

/// Its lines of one colour stay square to it, so after a shear it no longer ends where its end was taken.
Segment mappedCourse(const Segment& course, const Affine& map) {
    const Point along = map.vector(course.to - course.from);
    const Point level = map.vector(perpendicular(course.to - course.from));
    if (std::abs(dot(along, level)) <= 1e-12 * length(along) * length(level)) return {map(course.from), map(course.to)};
    return {map(course.from), map(course.to) - level * (dot(along, level) / dot(level, level))};
}

Affine placementOf(const Gradient& gradient) {
    return match(
        gradient.course,
        [](const Segment& s) {
            return Affine{s.to - s.from, perpendicular(s.to - s.from), s.from};
        },
        [](const Ellipse& e) {
            return Affine{e.u, e.v, e.centre};
        });
}

} // namespace

MaybeFailure validate(const Gradient& gradient) {
    const auto& stops = gradient.stops;
    if (stops.empty() || stops.size() > limits::gradientStops)
        return Failure{tr("a gradient's stops must be within the limit of 1 to 256")};
    if (!std::ranges::all_of(stops, [](const GradientStop& stop) { return stop.at >= 0 && stop.at <= 1; }) ||
        !std::ranges::is_sorted(stops, {}, &GradientStop::at))
        return Failure{tr("a gradient's stops must rise from 0 to 1")};
    if (!(length(gradient.focus) <= 1000 && gradient.focusRadius >= 0 && gradient.focusRadius <= 1000))
        return Failure{tr("a gradient's focus must be within the limit of 1,000 radii")};
    const Affine placement = placementOf(gradient);
    for (const Point p : {placement.origin, placement({1, 0}), placement.yAxis / 2}) {
        if (!(std::abs(p.x) <= limits::coordinate && std::abs(p.y) <= limits::coordinate))
            return Failure{tr("the gradient would pass the coordinate limit of ±100,000,000")};
    }
    return std::nullopt;
}

Gradient mapped(Gradient gradient, const Affine& map) {
    match(
        gradient.course, [&](Segment& s) { s = mappedCourse(s, map); },
        [&](Ellipse& e) {
            e = {map(e.centre), map.vector(e.u), map.vector(e.v)};
        });
    return gradient;
}

std::optional<Affine> toGradientSpace(const Gradient& gradient) {
    constexpr double steepest = 1e6;
    const std::optional<Affine> map = inverse(placementOf(gradient));
    return map && length(map->xAxis) <= steepest && length(map->yAxis) <= steepest ? map : std::nullopt;
}

Color colorAt(std::span<const GradientStop> stops, double at) {
    const auto next = std::ranges::upper_bound(stops, at, {}, &GradientStop::at);
    if (next == stops.begin()) return next->color;
    const GradientStop& last = *(next - 1);
    if (next == stops.end()) return last.color;
    const auto mix = [&](std::uint8_t Color::*channel) {
        const double share = (at - last.at) / (next->at - last.at);
        return static_cast<std::uint8_t>(
            std::lround(last.color.*channel + (next->color.*channel - last.color.*channel) * share));
    };
    return {mix(&Color::r), mix(&Color::g), mix(&Color::b), mix(&Color::a)};
}

} // namespace rastrum
