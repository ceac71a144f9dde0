#include "engine/formats/writers/svg_text.hpp"

#include "engine/geometry/path/path_data.hpp"
#include "engine/script/words.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

std::string familyOf(const std::string& font) {
    if (font == "sans") return "Inter, WenQuanYi Micro Hei, sans-serif";
    if (font == "mono") return "DejaVu Sans Mono, WenQuanYi Micro Hei, monospace";
    return font == "pixel" ? "Unifont, monospace" : escapeMarkup(font);
}

std::string unseenText(const Lettering& lettering, const Affine& map) {
    const TextStyle& style = lettering.style;
    std::string tag =
        fmt::format(R"x(text transform="matrix({} {} {} {} {})" font-family="{}" font-size="{}" text-anchor="{}" )x"
                    R"(fill-opacity="0" xml:space="preserve">)",
                    exactNumber(map.xAxis.x), exactNumber(map.xAxis.y), exactNumber(map.yAxis.x),
                    exactNumber(map.yAxis.y), svgPair(map(baselineStart)), familyOf(style.font), svgNumber(style.size),
                    std::array{"start", "middle", "end"}[static_cast<std::size_t>(style.align)]);
    const double lineHeight = style.font == "pixel" ? style.size : std::round(1.25 * style.size);
    std::string_view rest = lettering.words;
    for (int line = 0; !rest.empty(); ++line) {
        tag += fmt::format(R"(<tspan x="0" y="{}">{}</tspan>)", svgNumber(line * lineHeight),
                           escapeMarkup(takeLine(rest)));
    }
    return tag + "</text";
}

} // namespace

SvgElement textElement(const TextShape& text, bool antialias) {
    const Lettering& lettering = *text.lettering;
    const Affine placement = placementAsDrawn(text.placement, antialias);
    std::vector<std::string> paths;
    for (const PlacedGlyph& placed : runDrawn(lettering, placement, antialias).glyphs) {
        if (paths.empty() || paths.back().size() > longestSvgTag / 2) paths.emplace_back();
        paths.back() += pathData(contoursOf({{placed}}, lettering.style.size, placement), svgNumber);
    }
    for (std::string& path : paths) path = fmt::format(R"(path d="{}")", path);
    return {R"(g fill-rule="nonzero")", std::move(paths), {unseenText(lettering, placement)}};
}

} // namespace rastrum
