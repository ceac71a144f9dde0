#include "engine/text/lettering.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/limits.hpp"
#include "engine/support/text.hpp"

namespace rastrum {
namespace {

bool isDrawable(char32_t c) { return c == '\n' || c == '\t' || (c >= ' ' && (c < 0x7F || c > 0x9F)); }

Affine withSettledAxes(const Affine& map) { return {settle(map.xAxis), settle(map.yAxis), map.origin}; }

} // namespace

std::string_view keywordOf(Align align) {
    return std::array{"left", "centre", "right"}[static_cast<std::size_t>(align)];
}

GlyphRun makeGlyphRun(std::vector<PlacedGlyph> glyphs, double size) {
    std::erase_if(glyphs, [](const PlacedGlyph& placed) { return placed.glyph->contours.empty(); });
    GlyphRun run{std::move(glyphs)};
    for (const auto& [glyph, at] : run.glyphs) {
        const Point low = glyph->box.low * (size / glyph->unitsPerEm);
        const Point high = glyph->box.high * (size / glyph->unitsPerEm);
        run.box = unite(run.box, {at + baselineStart + low, at + baselineStart + high});
        run.reach = std::max({run.reach, -low.x, -low.y, high.x, high.y});
    }
    return run;
}

std::string drawableWords(std::string_view words) {
    std::string kept;
    while (!words.empty()) {
        if (const char32_t c = takeCharacter(words); isDrawable(c)) appendCharacter(kept, c);
    }
    return kept;
}

MaybeFailure validateWords(std::string_view words) {
    if (characterCount(words) > limits::textCharacters)
        return Failure{tr("the text is over the limit of 50,000 characters")};
    if (drawableWords(words) != words)
        return Failure{tr("text must be UTF-8, with no control characters but tabs and line ends")};
    return std::nullopt;
}

MaybeFailure validate(const TextStyle& style) {
    if (!(style.size >= 1 && style.size <= limits::textSize))
        return Failure{tr("the font's size must be within the limit of 1 to 10,000")};
    if (style.font.empty() || printable(style.font) != style.font)
        return Failure{tr("a font needs a name, with no control characters")};
    return std::nullopt;
}

MaybeFailure validate(const Lettering& lettering) {
    if (MaybeFailure failure = validate(lettering.style)) return failure;
    for (const GlyphRun* run : {&lettering.outlines, &lettering.fitted}) {
        std::size_t points = 0;
        for (const PlacedGlyph& placed : run->glyphs) points += placed.glyph->points;
        if (points > limits::textPoints)
            return Failure{tr("the text's glyphs are over the limit of 10,000,000 points")};
    }
    return validateWords(lettering.words);
}

bool drawsFitted(const Lettering& lettering, const Affine& placement, bool antialias) {
    if (antialias || lettering.fitted.glyphs.empty()) return false;
    const Affine map = withSettledAxes(placement);
    return map.keepsAxes() && length(map.xAxis) == 1 && length(map.yAxis) == 1 && cross(map.xAxis, map.yAxis) != 0;
}

Affine placementAsDrawn(const Affine& placement, bool antialias) {
    return withSettledAxes({placement.xAxis, placement.yAxis, asDrawn(placement.origin, antialias)});
}

std::vector<Contour> contoursOf(const GlyphRun& run, double size, const Affine& placement) {
    std::vector<Contour> contours;
    for (const PlacedGlyph& placed : run.glyphs) {
        const Affine map = glyphMap(placed, size, placement);
        for (const Contour& contour : placed.glyph->contours) contours.push_back(mapped(contour, map));
    }
    return contours;
}

std::array<Point, 4> frameOf(const Lettering& lettering, const Affine& placement) {
    Box box = lettering.outlines.box;
    if (drawsFitted(lettering, placement, false)) box = unite(box, lettering.fitted.box);
    std::array<Point, 4> corners = cornersOf(box.empty() ? boxOf(Point{}, Point{}) : box);
    for (Point& corner : corners) corner = placement(corner);
    return corners;
}

} // namespace rastrum
