#include "engine/script/words.hpp"

#include "engine/support/limits.hpp"
#include "engine/support/text.hpp"
#include "engine/support/word_characters.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstring>
#include <limits>
#include <numeric>

namespace rastrum {
namespace {

/// The bytes taken by the separator at `at`; 0 if there is none.
inline std::size_t separatorAt(const char* at, const char* end) {
    const auto byte = static_cast<unsigned char>(*at);
    if (byte < 0x80) return byte <= ',' && separatesWords(byte) ? 1 : 0;
    std::string_view rest(at, end);
    return separatesWords(takeCharacter(rest)) ? static_cast<std::size_t>(rest.data() - at) : 0;
}

/// Skips bytes that are ASCII and above the comma, as no separator is. It goes eight at a time while it can.
const char* skipPlainBytes(const char* at, const char* end) {
    constexpr std::uint64_t eachByte = 0x0101'0101'0101'0101;
    for (std::uint64_t bytes = 0; end - at >= 8; at += 8) {
        std::memcpy(&bytes, at, 8);
        const std::uint64_t others = (bytes | (bytes - eachByte * (',' + 1))) & eachByte * 0x80;
        if (others != 0) return at + std::countr_zero(others) / 8;
    }
    while (at != end && static_cast<signed char>(*at) > ',') ++at;
    return at;
}

/// The ASCII character that a full-width form or a typographic dash stands for.
char32_t plainForm(char32_t c) {
    if (c >= 0xFF01 && c <= 0xFF5E) return c - 0xFF01 + '!';
    return (c >= 0x2010 && c <= 0x2015) || c == 0x2212 || c == 0xFE63 || c == 0xAD ? '-' : c;
}

std::u32string keywordLetters(std::string_view word) {
    constexpr char32_t combiningAcute = 0x301;
    constexpr std::size_t longest = 64;
    std::u32string letters;
    while (!word.empty() && letters.size() < longest) {
        const char32_t c = plainForm(takeCharacter(word));
        if (c == U'é' || c == U'É') letters += 'e';
        else if (c >= 'A' && c <= 'Z') letters += static_cast<char32_t>(c - 'A' + 'a');
        else if (c != '-' && c != '_' && c != combiningAcute) letters += c;
    }
    return letters;
}

std::size_t editDistance(const std::u32string& a, const std::u32string& b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char32_t c : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 0; j < b.size(); ++j) {
            const std::size_t best = std::min({row[j] + 1, row[j + 1] + 1, diagonal + (c == b[j] ? 0 : 1)});
            diagonal = row[j + 1];
            row[j + 1] = best;
        }
    }
    return row.back();
}

std::optional<double> parseAsciiNumber(std::string_view word) {
    if (word.starts_with('+') && !word.starts_with("+-")) word.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error == std::errc::invalid_argument || end != word.data() + word.size()) return std::nullopt;
    if (error != std::errc::result_out_of_range) return value;
    const bool tiny = word.find("e-") != std::string_view::npos || word.find("E-") != std::string_view::npos;
    return tiny ? 0 : std::numeric_limits<double>::infinity();
}

} // namespace

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

std::string_view splitWords(std::string_view line, Words& words) {
    const char* const end = line.data() + line.size();
    bool first = true;
    for (const char* at = line.data(); at < end && words.size() < mostWords;) {
        if (const std::size_t lead = separatorAt(at, end); lead > 0) {
            at += lead;
            continue;
        }
        const std::string_view rest(at, end);
        if (*at == '#' || (first && (*at == '%' || rest.starts_with("//")))) return rest;
        std::size_t gap = 0;
        while (gap == 0 && (at = skipPlainBytes(at + 1, end)) < end) gap = *at == ' ' ? 1 : separatorAt(at, end);
        words.emplace_back(rest.data(), at);
        at += gap;
        first = false;
    }
    return {};
}

std::optional<double> parseNumber(std::string_view word) {
    if (const int whole = shortWholeNumber(word); whole >= 0) return whole;

    if (std::ranges::all_of(word, [](char c) { return (c & 0x80) == 0; })) return parseAsciiNumber(word);
    std::string plain;
    while (!word.empty()) appendCharacter(plain, plainForm(takeCharacter(word)));
    return parseAsciiNumber(plain);
}

std::string plainAscii(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const char32_t c = takeCharacter(text);
        plain += separatesWords(c) ? ' ' : plainForm(c) < 0x80 ? static_cast<char>(plainForm(c)) : '?';
    }
    return plain;
}

bool sameKeyword(std::string_view a, std::string_view b) { return a == b || keywordLetters(a) == keywordLetters(b); }

std::optional<std::string_view> nearestWord(std::string_view word, const Words& known) {
    const std::u32string letters = keywordLetters(word);
    std::optional<std::string_view> nearest;
    std::size_t least = letters.size() / 3 + 1;
    for (const std::string_view candidate : known) {
        const std::u32string other = keywordLetters(candidate);
        const bool cutShort = letters.size() >= 3 && other.starts_with(letters);
        const std::size_t distance = std::min(editDistance(letters, other), cutShort ? 1 : least);
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace rastrum
