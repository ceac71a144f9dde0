#pragma once

#include "engine/text/lettering.hpp"

#include <map>

namespace rastrum {

/// Which texts take their glyphs along.
enum class GlyphEmbedding : std::uint8_t { All, UnlessBuiltIn, None };

/// Writes the commands for text, and remembers the font and the embedded glyphs so as to say only what changes.
class TextWriter {
public:
    explicit TextWriter(GlyphEmbedding embedding) : embedding_(embedding) {}

    /// One or more lines, with no line end after the last. A text that is more than moved needs a `transform` after
    /// them.
    std::string commands(std::string_view id, const Lettering& lettering, Point at);

    /// The last that it has set. The reader's first is not known.
    const std::optional<TextStyle>& style() const { return style_; }

private:
    std::string embedding(const Lettering& lettering);
    std::string runText(const GlyphRun& run, std::string& lines);

    GlyphEmbedding embedding_;
    std::optional<TextStyle> style_;
    std::map<SharedGlyph, std::string> glyphNames_;
    /// The units and the data of each name.
    std::map<std::string, std::string> namedGlyphs_;
    /// From the start of each `embedText` to its glyphs.
    std::map<std::string, std::string> embeddedTexts_;
};

} // namespace rastrum
