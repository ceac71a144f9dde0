#pragma once

#include "engine/text/fonts.hpp"
#include "engine/text/lettering.hpp"

#include <bit>
#include <map>

namespace rastrum {

/// What a script's text commands remember. It is apart from the pen's style, which every primitive carries.
struct TextPen {
    TextStyle style;
    std::map<std::string, SharedFont> loadedFonts;
    std::map<std::string, SharedGlyph> embeddedGlyphs;
    /// By the font's name, and then by `letteringKey`.
    std::map<std::string, std::map<std::string, SharedLettering>> embeddedTexts;
};

/// Tells the letterings of one font apart.
inline std::string letteringKey(std::string_view words, const TextStyle& style) {
    return (std::to_string(std::bit_cast<std::uint64_t>(style.size)) += keywordOf(style.align)) += words;
}

} // namespace rastrum
