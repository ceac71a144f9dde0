#pragma once

#include "engine/text/fonts.hpp"
#include "engine/text/lettering.hpp"

namespace rastrum {

/// A character that the font lacks.
struct MissingGlyph {
    /// Its first byte in the words.
    std::size_t offset = 0;
    std::string message;
    /// Whether a built-in font has supplied it.
    bool isBorrowed = false;
};

/// A place between two characters.
struct CaretStop {
    std::size_t offset = 0;
    /// On its baseline, from the start of the first.
    Point at;
};

struct Typeset {
    SharedLettering lettering;
    /// The first character that no font has, or else the first that a font of the user's has left to a built-in one.
    std::optional<MissingGlyph> missing;
    /// In the order of the words, for each of the lettering's two runs.
    std::vector<CaretStop> stops;
    std::vector<CaretStop> fittedStops;
    double lineHeight = 0;
};

/// Finds the glyphs of the words and their places. `style.font` gives way to the name of `font`.
Result<Typeset> typeset(const std::string& words, TextStyle style, const SharedFont& font);

/// With the built-in or installed font that the style names.
Result<Typeset> typeset(const std::string& words, const TextStyle& style);

} // namespace rastrum
