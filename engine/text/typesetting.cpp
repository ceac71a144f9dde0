#include "engine/text/typesetting.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"
#include "engine/text/face.hpp"

namespace rastrum {
namespace {

/// Below these sizes no hint can help a letter, and above them none is needed.
constexpr double leastFittedSize = 5;
constexpr double mostFittedSize = 40;

struct Letter {
    char32_t character = 0;
    std::size_t offset = 0;
    Face* face = nullptr;
    bool rightToLeft = false;
};

bool readsRightToLeft(char32_t c) { return (c >= 0x590 && c <= 0x8FF) || (c >= 0xFB1D && c <= 0xFDFF); }

/// Accents, joiners and variation selectors, which are shaped with the letter before them.
bool clingsToLetter(char32_t c) {
    return (c >= 0x300 && c <= 0x36F) || (c >= 0x200B && c <= 0x200F) || (c >= 0x20D0 && c <= 0x20FF) ||
           (c >= 0xFE00 && c <= 0xFE0F);
}

/// One of a lettering's two runs, as it grows.
struct RunInProgress {
    /// Glyphs stand at multiples of this.
    double grain = 1;
    std::vector<PlacedGlyph> glyphs = {};
    std::vector<CaretStop> stops = {};
    Point pen = {};
    std::size_t lineGlyphs = 0;
    std::size_t lineStops = 0;

    double onGrain(double v) const { return std::floor(v / grain + 0.5) * grain; }
    void place(SharedGlyph glyph, Point offset) {
        glyphs.push_back({std::move(glyph), {onGrain(pen.x + offset.x), onGrain(pen.y + offset.y)}});
    }

    void endLine(std::size_t offset, Align align, double lineHeight) {
        stops.push_back({offset, pen});
        const double shift = onGrain(-pen.x * static_cast<int>(align) / 2);
        for (; lineGlyphs < glyphs.size(); ++lineGlyphs) glyphs[lineGlyphs].at.x += shift;
        for (; lineStops < stops.size(); ++lineStops) stops[lineStops].at.x += shift;
        pen = {0, pen.y + lineHeight};
    }
};

class Typesetter {
public:
    Typesetter(std::string_view words, const TextStyle& style, const Font& font)
        : words_(words), style_(style), font_(font),
          fits_(!font.face->isPixelated && style.size >= leastFittedSize && style.size <= mostFittedSize) {
        // Quarter pixels keep the spacing even, and still let a glyph's pixels be used again.
        true_.grain = style.size < leastFittedSize ? 1.0 / 256 : font.face->isPixelated ? 1 : 0.25;
        result_.lineHeight = style.size * std::max(font.face->lineHeight, font.face->isPixelated ? 1 : 1.25);
        if (style.size >= leastFittedSize) result_.lineHeight = std::round(result_.lineHeight);
    }

    Result<Typeset> run(Lettering lettering) {
        std::vector<Letter> line;
        for (std::string_view rest = words_; !rest.empty();) {
            const std::size_t offset = words_.size() - rest.size();
            const char32_t character = takeCharacter(rest);
            if (character == '\n') setLine(std::exchange(line, {}), offset);
            else line.push_back(letterOf(character, offset, line.empty() ? nullptr : &line.back()));
        }
        setLine(line, words_.size());
        if (damaged_) return Failure{tr("the font {} is damaged", inQuotes(font_.name))};

        lettering.outlines = makeGlyphRun(std::move(true_.glyphs), style_.size);
        if (fits_) lettering.fitted = makeGlyphRun(std::move(fitted_.glyphs), style_.size);
        result_.lettering = std::make_shared<const Lettering>(std::move(lettering));
        result_.stops = std::move(true_.stops);
        result_.fittedStops = std::move(fitted_.stops);
        if (!result_.missing) result_.missing = borrowed_;
        return std::move(result_);
    }

private:
    Letter letterOf(char32_t character, std::size_t offset, const Letter* before) {
        if (before != nullptr && (clingsToLetter(character) || (before->rightToLeft && character == ' ')) &&
            (before->face->has(character) || character >= 0xFE00))
            return {character, offset, before->face, before->rightToLeft};
        return {character, offset, faceFor(character, offset), readsRightToLeft(character)};
    }

    Face* faceFor(char32_t character, std::size_t offset) {
        if (character == '\t' || font_.face->has(character)) return font_.face.get();
        for (const LazyFace& fallback : font_.fallbacks) {
            const Result<std::shared_ptr<Face>> face = fallback();
            if (!face) unopened_ = face.failure().message;
            if (!face || !(*face)->has(character)) continue;
            if (!font_.isBuiltIn && !borrowed_)
                borrowed_ = {offset, lackOf(offset, tr("a built-in font's is drawn")).message, true};
            return face->get();
        }
        return font_.face.get();
    }

    MissingGlyph lackOf(std::size_t offset, std::string_view outcome) const {
        std::string_view rest = words_.substr(offset);
        const auto code = static_cast<std::uint32_t>(takeCharacter(rest));
        return {offset, tr("the font {} has no glyph for {} (U+{:04X}): {}", inQuotes(font_.name),
                           inQuotes({words_.data() + offset, rest.data()}), code, outcome)};
    }

    void setLine(std::span<const Letter> line, std::size_t end) {
        while (!line.empty()) {
            const Letter& first = line.front();
            std::size_t count = 1;
            while (first.character != '\t' && count < line.size() && line[count].character != '\t' &&
                   line[count].face == first.face && line[count].rightToLeft == first.rightToLeft)
                ++count;
            if (first.character == '\t') setTab(first);
            else setStretch(line.first(count));
            line = line.subspan(count);
        }
        for (RunInProgress* run : {&true_, &fitted_}) run->endLine(end, style_.align, result_.lineHeight);
    }

    /// Tab stops are two ems apart.
    void setTab(const Letter& tab) {
        for (RunInProgress* run : {&true_, &fitted_}) {
            run->stops.push_back({tab.offset, run->pen});
            run->pen.x = run->onGrain((std::floor((run->pen.x + 1) / (2 * style_.size)) + 1) * 2 * style_.size);
        }
    }

    /// Letters of one face that go one way.
    void setStretch(std::span<const Letter> letters) {
        Face& face = *letters.front().face;
        const bool backwards = letters.front().rightToLeft;
        std::u32string characters;
        for (const Letter& letter : letters) characters += letter.character;
        const std::size_t firstStop = true_.stops.size();
        for (const ShapedGlyph& shaped : face.shape(characters, backwards, !font_.isBuiltIn)) {
            const std::size_t offset = letters[shaped.character].offset;
            if (shaped.index == 0 && !result_.missing)
                result_.missing = lackOf(offset, unopened_.empty() ? tr("nor has any built-in font") : unopened_);
            const bool startsLetter = true_.stops.size() == firstStop || true_.stops.back().offset != offset;
            if (startsLetter && !backwards) addStop(offset);
            setGlyph(face, shaped);
            if (startsLetter && backwards) addStop(offset);
        }
        if (!backwards) return;
        for (RunInProgress* run : {&true_, &fitted_})
            std::reverse(run->stops.begin() + static_cast<std::ptrdiff_t>(firstStop), run->stops.end());
    }

    void addStop(std::size_t offset) {
        for (RunInProgress* run : {&true_, &fitted_}) run->stops.push_back({offset, run->pen});
    }

    void setGlyph(Face& face, const ShapedGlyph& shaped) {
        const double size = style_.size;
        const SharedGlyph outline = face.outline(shaped.index);
        damaged_ = damaged_ || !outline;
        if (!outline) return;
        true_.place(outline, shaped.offset * size);
        true_.pen.x += shaped.advance * size;
        if (!fits_) return;

        const FittedGlyph fitted = face.isPixelated ? FittedGlyph{} : face.fitted(shaped.index, size);
        fitted_.place(fitted.glyph ? fitted.glyph : outline, shaped.offset * size);
        // Kerning is rounded towards none, or small letters would touch.
        const bool ownAdvance = fitted.glyph && shaped.advance != 0;
        fitted_.pen.x +=
            ownAdvance ? fitted.advance + std::trunc(shaped.kerning * size) : std::round(shaped.advance * size);
    }

    std::string_view words_;
    const TextStyle& style_;
    const Font& font_;
    bool fits_;
    RunInProgress true_;
    RunInProgress fitted_;
    Typeset result_;
    std::optional<MissingGlyph> borrowed_;
    /// Why a built-in font could not be asked.
    std::string unopened_;
    bool damaged_ = false;
};

} // namespace

Result<Typeset> typeset(const std::string& words, TextStyle style, const SharedFont& font) {
    style.font = font->name;
    if (MaybeFailure failure = validate(style)) return *failure;
    if (MaybeFailure failure = validateWords(words)) return *failure;
    return Typesetter(words, style, *font).run({words, style, {}, {}, font});
}

Result<Typeset> typeset(const std::string& words, const TextStyle& style) {
    const Result<SharedFont> font = findFont(style.font);
    if (!font) return font.failure();
    return typeset(words, style, *font);
}

} // namespace rastrum
