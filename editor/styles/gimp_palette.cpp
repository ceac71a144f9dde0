#include "editor/styles/gimp_palette.hpp"

#include "engine/language/translate.hpp"
#include "engine/script/decode.hpp"
#include "engine/script/words.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <cmath>

namespace rastrum::editor {
namespace {

/// Names are kept with the settings, which must stay small.
std::string nameFrom(std::string_view text) {
    constexpr std::size_t longestName = 60;
    constexpr std::string_view blank = " \t,;";
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(blank)));
    return shortened(printable(shortened(text.substr(0, text.find_last_not_of(blank) + 1), longestName)), longestName);
}

/// What follows the colon, if the line is a header with this key.
std::optional<std::string> headerValue(std::string_view line, std::string_view key) {
    const std::string plain = plainAscii(line);
    const std::size_t colon = plain.find(':');
    if (colon == std::string::npos || lowerCase(nameFrom(plain.substr(0, colon))) != key) return std::nullopt;
    for (std::size_t i = 0; i <= colon; ++i) takeCharacter(line);
    return nameFrom(line);
}

Result<NamedColor> colorFrom(std::string_view line, const Words& words, std::size_t channels) {
    std::array<std::uint8_t, 4> levels{0, 0, 0, 255};
    for (std::size_t i = 0; i < channels; ++i) {
        const char* const channel = std::array{tr("red"), tr("green"), tr("blue"), tr("alpha")}[i];
        if (i == words.size()) return Failure{tr("{} is missing from {}", channel, inQuotes(nameFrom(line)))};
        const std::optional<double> level = parseNumber(words[i]);
        if (!level || !(*level >= 0 && *level <= 255) || *level != std::floor(*level))
            return Failure{tr("{} must be a whole number from 0 to 255, not {}", channel, inQuotes(words[i]))};
        levels[i] = static_cast<std::uint8_t>(*level);
    }
    return NamedColor{{levels[0], levels[1], levels[2], levels[3]}, nameFrom({words[channels - 1].end(), line.end()})};
}

struct PaletteReader {
    ColorPalette palette;
    std::size_t channels = 3;
    bool hasBegun = false;

    MaybeFailure read(std::string_view line) {
        Words words;
        splitWords(line, words);
        if (words.empty()) return std::nullopt;
        if (!std::exchange(hasBegun, true)) {
            if (words.size() == 2 && sameKeyword(words[0], "GIMP") && sameKeyword(words[1], "Palette"))
                return std::nullopt;
            return Failure{tr("a palette begins with 'GIMP Palette', not {}", inQuotes(nameFrom(line)))};
        }
        if (const auto name = headerValue(line, "name")) {
            palette.name = *name;
        } else if (const auto kind = headerValue(line, "channels")) {
            if (!sameKeyword(*kind, "RGB") && !sameKeyword(*kind, "RGBA"))
                return Failure{tr("the channels must be RGB or RGBA, not {}", inQuotes(*kind))};
            channels = sameKeyword(*kind, "RGBA") ? 4 : 3;
        } else if (!headerValue(line, "columns")) {
            const Result<NamedColor> color = colorFrom(line, words, channels);
            if (!color) return color.failure();
            if (palette.colors.size() == mostPaletteColors)
                return Failure{tr("a palette may have at most {} colours", groupedDigits(mostPaletteColors))};
            palette.colors.push_back(*color);
        }
        return std::nullopt;
    }
};

} // namespace

Result<ColorPalette> parseGimpPalette(std::string_view bytes) {
    const std::string text = decodeScript(std::string(bytes));
    PaletteReader reader;
    int number = 1;
    for (std::string_view rest = text; !rest.empty(); ++number) {
        if (const MaybeFailure failure = reader.read(takeLine(rest)))
            return Failure{tr("line {}: {}", number, failure->message)};
    }
    if (reader.palette.colors.empty()) return Failure{tr("it holds no colours")};
    return reader.palette;
}

Result<ColorPalette> readGimpPalette(const Path& path) {
    constexpr std::size_t largestFile = 4 << 20;
    const Result<std::string> bytes = readFile(path, largestFile);
    if (!bytes) return bytes.failure();
    Result<ColorPalette> palette = parseGimpPalette(*bytes);
    if (palette && palette->name.empty()) palette->name = nameFrom(readablePath(path.stem()));
    return palette;
}

} // namespace rastrum::editor
