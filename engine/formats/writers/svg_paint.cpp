#include "engine/formats/writers/svg_paint.hpp"

#include "engine/formats/writers/svg_element.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

std::string hexText(Color c) { return fmt::format("#{:02x}{:02x}{:02x}", c.r, c.g, c.b); }

std::string courseAttributes(const Gradient& gradient) {
    if (const auto* s = std::get_if<Segment>(&gradient.course)) {
        return fmt::format(R"(x1="{}" y1="{}" x2="{}" y2="{}")", svgNumber(s->from.x), svgNumber(s->from.y),
                           svgNumber(s->to.x), svgNumber(s->to.y));
    }
    const auto& e = std::get<Ellipse>(gradient.course);
    if (isCircle(e) && !gradient.hasFocus())
        return fmt::format(R"(cx="{}" cy="{}" r="{}")", svgNumber(e.centre.x), svgNumber(e.centre.y),
                           svgNumber(length(e.u)));
    const std::string focus = gradient.hasFocus()
                                  ? fmt::format(R"(fx="{}" fy="{}" fr="{}" )", svgNumber(gradient.focus.x),
                                                svgNumber(gradient.focus.y), svgNumber(gradient.focusRadius))
                                  : "";
    return focus + fmt::format(R"x(cx="0" cy="0" r="1" gradientTransform="matrix({} {} {})")x", svgPair(e.u),
                               svgPair(e.v), svgPair(e.centre));
}

} // namespace

std::string svgIdFor(const Scene& scene, std::string_view purpose, std::size_t number) {
    std::string id = fmt::format("{}-{}", purpose, number);
    while (scene.keyOf(id)) id += '_';
    return id;
}

std::string svgPaintAttribute(std::string_view name, Color color, std::string_view gradientId) {
    if (!gradientId.empty()) return fmt::format(R"x( {}="url(#{})")x", name, gradientId);
    std::string text = fmt::format(R"( {}="{}")", name, hexText(color));
    return color.a == 255 ? text : text + fmt::format(R"( {}-opacity="{}")", name, svgNumber(color.a / 255.0));
}

std::string svgGradient(const Gradient& gradient, std::string_view id) {
    const bool hasSize = toGradientSpace(gradient).has_value();
    const std::string_view name = gradient.isRadial() && hasSize ? "radialGradient" : "linearGradient";
    std::string text = fmt::format("<{} id=\"{}\" gradientUnits=\"userSpaceOnUse\" {}{}>\n", name, id,
                                   std::array{"", R"(spreadMethod="reflect" )",
                                              R"(spreadMethod="repeat" )"}[static_cast<std::size_t>(gradient.spread)],
                                   hasSize ? courseAttributes(gradient) : "");
    for (const auto& [at, color] : std::span(gradient.stops).last(hasSize ? gradient.stops.size() : 1)) {
        text += fmt::format("<stop offset=\"{}\" stop-color=\"{}\"{}/>\n", roundedNumber(at, 6), hexText(color),
                            color.a == 255 ? "" : fmt::format(R"( stop-opacity="{}")", svgNumber(color.a / 255.0)));
    }
    return text + fmt::format("</{}>\n", name);
}

} // namespace rastrum
