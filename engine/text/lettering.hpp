#pragma once

#include "engine/support/result.hpp"
#include "engine/text/glyph.hpp"

#include <string_view>

// Words that have been turned into glyphs. From here on nothing needs a font.
//
// A lettering's own coordinates are pixels with y going down. Its first baseline starts at the top left corner of pixel
// (0, 0), so that letters stand on an edge between two rows.

namespace rastrum {

struct Font;

enum class Align : std::uint8_t { Left, Centre, Right };

/// As a script spells it.
std::string_view keywordOf(Align align);

struct TextStyle {
    std::string font = "sans";
    /// The em, in pixels.
    double size = 16;
    Align align = Align::Left;
    bool operator==(const TextStyle&) const = default;
};

struct PlacedGlyph {
    SharedGlyph glyph;
    /// From the start of the first baseline.
    Point at;
    bool operator==(const PlacedGlyph& other) const {
        return at == other.at && (glyph == other.glyph || *glyph == *other.glyph);
    }
};

struct GlyphRun {
    std::vector<PlacedGlyph> glyphs;
    /// Round all the ink.
    Box box = {};
    /// How far any glyph's ink is from its own place, along x or y.
    double reach = 0;
    bool operator==(const GlyphRun& other) const { return glyphs == other.glyphs; }
};

/// Works out the box and the reach.
GlyphRun makeGlyphRun(std::vector<PlacedGlyph> glyphs, double size);

struct Lettering {
    /// UTF-8, with '\n' between lines.
    std::string words;
    TextStyle style;
    /// The font's true outlines, at their true places.
    GlyphRun outlines;
    /// Whole pixels at whole places, for small crisp text. Large text and pixel fonts have none.
    GlyphRun fitted;
    /// What it was made with, unless it came from a document.
    std::shared_ptr<const Font> font = nullptr;

    bool operator==(const Lettering& other) const {
        return words == other.words && style == other.style && outlines == other.outlines && fitted == other.fitted;
    }
};

using SharedLettering = std::shared_ptr<const Lettering>;

/// Each names the limit that is broken, if one is.
MaybeFailure validateWords(std::string_view words);
MaybeFailure validate(const TextStyle& style);
MaybeFailure validate(const Lettering& lettering);

/// The words without what `validateWords` refuses in any length: control characters and malformed bytes.
std::string drawableWords(std::string_view words);

/// Where the first baseline starts, in a lettering's own coordinates.
constexpr Point baselineStart{-0.5, -0.5};

/// Puts that start at `at`, with the letters upright as seen.
inline Affine uprightPlacement(Point at, bool yUp) { return {{1, 0}, {0, yUp ? -1.0 : 1.0}, at}; }

/// Whether the fitted glyphs are the ones drawn: the text is crisp, and only moved, mirrored or turned by quarters.
bool drawsFitted(const Lettering& lettering, const Affine& placement, bool antialias);

inline const GlyphRun& runDrawn(const Lettering& lettering, const Affine& placement, bool antialias) {
    return drawsFitted(lettering, placement, antialias) ? lettering.fitted : lettering.outlines;
}

/// The placement as it is drawn. Crisp text starts on a pixel.
Affine placementAsDrawn(const Affine& placement, bool antialias);

/// Takes the glyph's units to the canvas.
inline Affine glyphMap(const PlacedGlyph& placed, double size, const Affine& placement) {
    const double scale = size / placed.glyph->unitsPerEm;
    return {placement.xAxis * scale, placement.yAxis * scale, placement(placed.at + baselineStart)};
}

std::vector<Contour> contoursOf(const GlyphRun& run, double size, const Affine& placement);

/// The corners of a box round the ink, crisp or not, which turns with the text. Blank text has only its start.
std::array<Point, 4> frameOf(const Lettering& lettering, const Affine& placement);

} // namespace rastrum
