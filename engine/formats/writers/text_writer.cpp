#include "engine/formats/writers/text_writer.hpp"

#include "engine/geometry/path/path_data.hpp"
#include "engine/support/text.hpp"
#include "engine/support/word_characters.hpp"
#include "engine/text/fonts.hpp"
#include "engine/text/quoting.hpp"

#include <fmt/core.h>
#include <libdeflate.h>

namespace rastrum {
namespace {

std::string fontAndSize(const TextStyle& style) {
    const bool plain = isPlainWord(style.font) && quotedLength(style.font) == 0;
    return fmt::format("{} {}", plain ? style.font : quotedText(style.font), exactNumber(style.size));
}

} // namespace

/// Adds to `lines` the glyphs that are new. They are named by content, so that adding a text renames no other's.
std::string TextWriter::runText(const GlyphRun& run, std::string& lines) {
    std::string text;
    for (const auto& [glyph, at] : run.glyphs) {
        std::string& name = glyphNames_[glyph];
        if (name.empty()) {
            const std::string data = exactNumber(glyph->unitsPerEm) + ' ' + pathData(glyph->contours, exactNumber);
            name = fmt::format("g{:06x}", libdeflate_crc32(0, data.data(), data.size()) >> 8);
            while (namedGlyphs_.contains(name) && namedGlyphs_[name] != data) name += '+';
            if (namedGlyphs_.emplace(name, data).second) lines += fmt::format("embedGlyph {} {}\n", name, data);
        }
        text += fmt::format(" {} {} {}", name, exactNumber(at.x), exactNumber(at.y));
    }
    return text;
}

std::string TextWriter::embedding(const Lettering& lettering) {
    const TextStyle& style = lettering.style;
    const bool builtIn = std::ranges::count(builtInFonts, style.font) > 0;
    if (embedding_ == GlyphEmbedding::None || (embedding_ == GlyphEmbedding::UnlessBuiltIn && builtIn)) return "";
    std::string lines;
    std::string glyphs = runText(lettering.outlines, lines);
    if (!lettering.fitted.glyphs.empty()) glyphs += " crisp" + runText(lettering.fitted, lines);
    const std::string head =
        fmt::format("embedText {} {} {}", fontAndSize(style), keywordOf(style.align), quotedText(lettering.words));
    const auto [known, isNew] = embeddedTexts_.emplace(head, glyphs);
    if (isNew || std::exchange(known->second, glyphs) != glyphs) lines += head + glyphs + '\n';
    return lines;
}

std::string TextWriter::commands(std::string_view id, const Lettering& lettering, Point at) {
    const TextStyle& style = lettering.style;
    std::string lines = embedding(lettering);
    if (!style_ || style_->font != style.font || style_->size != style.size)
        lines += fmt::format("setFont {}\n", fontAndSize(style));
    if (!style_ || style_->align != style.align) lines += fmt::format("setAlign {}\n", keywordOf(style.align));
    style_ = style;
    return lines +
           fmt::format("drawText {} {} {} {}", id, exactNumber(at.x), exactNumber(at.y), quotedText(lettering.words));
}

} // namespace rastrum
