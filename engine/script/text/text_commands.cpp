#include "engine/geometry/path/path_data.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/command_functions.hpp"
#include "engine/support/text.hpp"
#include "engine/text/quoting.hpp"
#include "engine/text/typesetting.hpp"

namespace rastrum::command {
namespace {

constexpr std::array<Keyword<Align>, 4> alignments{
    {{"left", Align::Left}, {"centre", Align::Centre}, {"center", Align::Centre}, {"right", Align::Right}}};

std::string withoutQuotes(std::string_view word) {
    Unquoted read = unquoted(word);
    if (!read.problem.empty()) throw CommandError{read.where, std::move(read.problem)};
    return std::move(read.text);
}

std::string readWords(Arguments& arguments) {
    const std::string_view word = arguments.word(phrase("the text"));
    if (quotedLength(word) == 0) throw CommandError{word, tr("the text must stand in double quotes"), {}, true};
    std::string words = withoutQuotes(word);
    if (const MaybeFailure failure = validateWords(words)) throw CommandError{word, failure->message};
    return words;
}

std::string readFontName(Arguments& arguments) {
    const std::string_view word = arguments.word(phrase("the font's name"));
    std::string name = quotedLength(word) > 0 ? withoutQuotes(word) : std::string(word);
    if (const MaybeFailure failure = validate(TextStyle{name})) throw CommandError{word, failure->message};
    return name;
}

double readFontSize(Arguments& arguments) { return arguments.numberIn(1, limits::textSize, phrase("the font's size")); }

SharedFont fontNamed(const std::string& name, const TextPen& pen, std::string_view word) {
    if (const auto loaded = pen.loadedFonts.find(name); loaded != pen.loadedFonts.end()) return loaded->second;
    const Result<SharedFont> font = findFont(name);
    if (font) return *font;
    Words known(builtInFonts.begin(), builtInFonts.end());
    for (const auto& loaded : pen.loadedFonts) known.push_back(loaded.first);
    const std::vector<std::string> installed = installedFonts();
    known.insert(known.end(), installed.begin(), installed.end());
    const std::optional<std::string_view> nearest = nearestWord(name, known);
    if (nearest && sameKeyword(*nearest, name) && !pen.loadedFonts.contains(std::string(*nearest)))
        throw CommandError{word, font.failure().message};
    throw CommandError{word, font.failure().message,
                       nearest ? tr("did you mean {}?", inQuotes(*nearest))
                               : tr("use sans, mono, pixel, an installed font's name in quotes, or loadFont")};
}

SharedLettering embeddedLettering(const TextPen& pen, std::string_view words) {
    const auto ofFont = pen.embeddedTexts.find(pen.style.font);
    if (ofFont == pen.embeddedTexts.end()) return nullptr;
    const auto found = ofFont->second.find(letteringKey(words, pen.style));
    return found != ofFont->second.end() ? found->second : nullptr;
}

/// Reads `GLYPH x y …`, up to the end or to the word `crisp`.
GlyphRun readGlyphRun(Arguments& arguments, const TextPen& pen, double size) {
    std::vector<PlacedGlyph> glyphs;
    while (arguments.left() > 0 && arguments.word({}) != "crisp") {
        const auto glyph = pen.embeddedGlyphs.find(std::string(arguments.last()));
        if (glyph == pen.embeddedGlyphs.end()) {
            throw CommandError{arguments.last(), tr("no glyph has been embedded as {}", inQuotes(arguments.last()))};
        }
        glyphs.push_back({glyph->second, arguments.point()});
    }
    return makeGlyphRun(std::move(glyphs), size);
}

} // namespace

void setFont(Arguments& arguments, Session& session) {
    TextPen& pen = session.textPen;
    std::string name = readFontName(arguments);
    const std::string_view nameWord = arguments.last();
    if (arguments.left() > 1 && !arguments.numberIsNext())
        throw CommandError{
            arguments.peek(), tr("a font's name of several words must stand in double quotes"), {}, true};
    const double size = readFontSize(arguments);
    arguments.finish();
    // A document's own glyphs need no font.
    if (!pen.embeddedTexts.contains(name)) name = fontNamed(name, pen, nameWord)->name;
    pen.style = {std::move(name), size, pen.style.align};
}

void loadFontFile(Arguments& arguments, Session& session) {
    const std::string name = readFontName(arguments);
    if (std::ranges::any_of(builtInFonts, [&](std::string_view builtIn) { return sameKeyword(name, builtIn); }))
        throw CommandError{arguments.last(), tr("{} is the name of a built-in font", inQuotes(name))};
    const std::string_view typed = arguments.rest(phrase("the font's file name"));
    const std::string file = quotedLength(typed) == typed.size() ? withoutQuotes(typed) : std::string(typed);
    const Path path = session.fileToRead(file, typed, phrase("fonts"));
    session.textPen.loadedFonts.insert_or_assign(name, valueOrThrow(loadFont(name, path), typed));
    session.textPen.embeddedTexts.erase(name);
}

void setAlign(Arguments& arguments, Session& session) {
    const Align align = arguments.keyword(alignments, phrase("an alignment"));
    arguments.finish();
    session.textPen.style.align = align;
}

void drawText(Arguments& arguments, Session& session) {
    const TextPen& pen = session.textPen;
    std::string id = arguments.id();
    const Affine placement = uprightPlacement(arguments.point(), session.scene.canvas().yUp());
    const std::string words = readWords(arguments);
    const std::string_view typed = arguments.last();
    arguments.finish();
    if (SharedLettering embedded = embeddedLettering(pen, words))
        return session.draw(std::move(id), TextShape{std::move(embedded), placement});

    const Typeset set = valueOrThrow(typeset(words, pen.style, fontNamed(pen.style.font, pen, typed)), typed);
    session.draw(std::move(id), TextShape{set.lettering, placement});
    if (set.missing) session.warn(quotedCharacter(typed, set.missing->offset), set.missing->message);
}

void embedGlyph(Arguments& arguments, Session& session) {
    const std::string name(arguments.word(phrase("the glyph's name")));
    const double unitsPerEm = arguments.numberIn(1, 65'536, phrase("the units in an em"));
    const std::string_view data = arguments.rest(phrase("the glyph's path data"));
    ParsedPath parsed = parsePathData(data);
    if (parsed.error) throw CommandError{data, std::move(parsed.error->message)};
    for (const Contour& contour : parsed.contours) {
        bool fits = std::ranges::none_of(
            contour.segments, [](const PathSegment& segment) { return segment.arc || segment.controls.size() > 2; });
        forEachPoint(contour, [&](Point p) { fits = fits && length(p) <= limits::coordinate; });
        if (!fits)
            throw CommandError{data, tr("a glyph has only lines, and Bézier curves up to cubic, within the limits")};
    }
    session.textPen.embeddedGlyphs.insert_or_assign(name, makeGlyph(unitsPerEm, std::move(parsed.contours)));
}

void embedText(Arguments& arguments, Session& session) {
    TextPen& pen = session.textPen;
    const TextStyle style{readFontName(arguments), readFontSize(arguments),
                          arguments.keyword(alignments, phrase("an alignment"))};
    const auto lettering = std::make_shared<const Lettering>(Lettering{readWords(arguments), style,
                                                                       readGlyphRun(arguments, pen, style.size),
                                                                       readGlyphRun(arguments, pen, style.size)});
    arguments.finish();
    if (const MaybeFailure failure = validate(*lettering)) throw CommandError{session.subject(), failure->message};
    pen.embeddedTexts[style.font].insert_or_assign(letteringKey(lettering->words, style), lettering);
}

} // namespace rastrum::command
