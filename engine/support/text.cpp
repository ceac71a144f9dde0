#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

namespace rastrum {
namespace {

constexpr std::string_view base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

bool isControl(char32_t c) {
    const bool changesDirection = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return c < 0x20 || (c >= 0x7F && c <= 0x9F) || changesDirection || c == 0xFFFE || c == 0xFFFF;
}

bool isWide(char32_t c) {
    return (c >= 0x1100 && c <= 0x115F) || (c >= 0x2E80 && c <= 0xA4CF) || (c >= 0xAC00 && c <= 0xD7A3) ||
           (c >= 0xF900 && c <= 0xFAFF) || (c >= 0xFE30 && c <= 0xFE6F) || (c >= 0xFF00 && c <= 0xFF60) ||
           (c >= 0x1F300 && c <= 0x1FAFF) || (c >= 0x20000 && c <= 0x3FFFD);
}

bool mayBreakBetween(char32_t before, char32_t after) {
    constexpr std::u32string_view closing = U"，。、；：？！）”’…,.;:?!)%";
    constexpr std::u32string_view opening = U"（“‘(";
    if (before == ' ' || closing.find(after) != std::u32string_view::npos ||
        opening.find(before) != std::u32string_view::npos)
        return false;
    return after == ' ' || isWide(before) || isWide(after);
}

/// Where the word that begins at `start` ends. Spaces belong to the word after them.
std::size_t endOfWord(std::string_view text, std::size_t start) {
    std::string_view rest = text.substr(start);
    for (char32_t before = takeCharacter(rest); !rest.empty();) {
        const std::size_t at = text.size() - rest.size();
        const char32_t after = takeCharacter(rest);
        if (mayBreakBetween(std::exchange(before, after), after)) return at;
    }
    return text.size();
}

} // namespace

char32_t takeCharacter(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    if (lead < 0x80) return lead;
    const std::size_t following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC2 || lead > 0xF4 || text.size() < following) return replacementCharacter;
    char32_t character = lead & (0x3FU >> following);
    for (const char c : text.substr(0, following)) {
        const auto byte = static_cast<unsigned char>(c);
        if ((byte & 0xC0) != 0x80) return replacementCharacter;
        character = character << 6 | (byte & 0x3FU);
    }
    constexpr std::array<char32_t, 4> smallest{0, 0x80, 0x800, 0x10000};
    const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < smallest[following] || character > 0x10FFFF || surrogate) return replacementCharacter;
    text.remove_prefix(following);
    return character;
}

void appendCharacter(std::string& text, char32_t character) {
    const unsigned following = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> lead{0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(lead[following] | character >> (6 * following));
    for (unsigned i = following; i-- > 0;) text += static_cast<char>(0x80 | (character >> (6 * i) & 0x3F));
}

bool isUtf8(std::string_view text) {
    unsigned char bitsSeen = 0;
    for (const char c : text) bitsSeen |= static_cast<unsigned char>(c);
    if (bitsSeen < 0x80) return true;
    while (!text.empty()) {
        const std::size_t before = text.size();
        if (takeCharacter(text) == replacementCharacter && before - text.size() == 1) return false;
    }
    return true;
}

std::size_t characterCount(std::string_view text) {
    std::size_t count = 0;
    for (; !text.empty(); ++count) takeCharacter(text);
    return count;
}

std::size_t displayWidth(std::string_view text) {
    std::size_t width = 0;
    while (!text.empty()) width += isWide(takeCharacter(text)) ? 2U : 1U;
    return width;
}

std::string printable(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const char32_t c = takeCharacter(text);
        const auto code = static_cast<std::uint32_t>(c);
        if (c == '\t') shown += ' ';
        else if (!isControl(c)) appendCharacter(shown, c);
        else shown += code < 0x100 ? fmt::format("\\x{:02x}", code) : fmt::format("\\u{:04x}", code);
    }
    return shown;
}

std::string shortened(std::string_view text, std::size_t characters) {
    std::string_view rest = text;
    for (; characters > 0 && !rest.empty(); --characters) takeCharacter(rest);
    return std::string(text.substr(0, text.size() - rest.size())) + (rest.empty() ? "" : "…");
}

std::vector<std::string> brokenIntoLines(std::string_view text, const std::function<bool(std::string_view)>& fits) {
    std::vector<std::string> lines;
    while (!text.empty()) {
        std::size_t end = fits(text) ? text.size() : endOfWord(text, 0);
        while (end < text.size() && fits(text.substr(0, endOfWord(text, end)))) end = endOfWord(text, end);
        lines.emplace_back(text.substr(0, end));
        text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ', end)));
    }
    return lines;
}

std::string inQuotes(std::string_view word) { return fmt::format("'{}'", printable(shortened(word, 60))); }

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return lower;
}

std::string exactNumber(double value) { return value == 0 ? "0" : fmt::format("{}", value); }

std::string roundedNumber(double value, int decimals) {
    std::string text = fmt::format("{:.{}f}", value, decimals);
    if (decimals > 0) text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
    return text == "-0" ? "0" : text;
}

std::string joined(std::span<const std::string> parts, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i) text.append(i > 0 ? separator : "").append(parts[i]);
    return text;
}

std::string groupedDigits(std::size_t number) {
    return number < 1000 ? std::to_string(number)
                         : fmt::format("{},{:03}", groupedDigits(number / 1000), number % 1000);
}

std::string escapeMarkup(std::string_view text) {
    std::string escaped;
    for (const char c : printable(text)) {
        switch (c) {
        case '&': escaped += "&amp;"; break;
        case '<': escaped += "&lt;"; break;
        case '>': escaped += "&gt;"; break;
        case '"': escaped += "&quot;"; break;
        case '\'': escaped += "&#39;"; break;
        default: escaped += c;
        }
    }
    return escaped;
}

std::string csvText(std::string_view text) {
    std::string field = printable(text);
    const std::size_t first = field.find_first_not_of(' ');
    if (first != std::string::npos && field.find_first_of("=+-@") == first) field.insert(field.begin(), '\'');
    if (field.find_first_of(",;\"") == std::string::npos) return field;
    std::string quoted = "\"";
    for (const char c : field) quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

std::string toBase64(std::string_view bytes) {
    std::string text;
    text.reserve(bytes.size() / 3 * 4 + 4);
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        const std::size_t taken = std::min<std::size_t>(3, bytes.size() - at);
        std::uint32_t group = 0;
        for (std::size_t i = 0; i < 3; ++i)
            group = group << 8 | (i < taken ? static_cast<unsigned char>(bytes[at + i]) : 0U);
        for (std::size_t i = 0; i < 4; ++i) text += i <= taken ? base64Digits[group >> (18 - 6 * i) & 63] : '=';
    }
    return text;
}

std::optional<std::string> fromBase64(std::string_view text) {
    std::array<int, 256> values{};
    values.fill(-1);
    for (std::size_t i = 0; i < base64Digits.size(); ++i)
        values[static_cast<unsigned char>(base64Digits[i])] = static_cast<int>(i);
    while (text.ends_with('=')) text.remove_suffix(1);
    std::string bytes;
    std::uint32_t pending = 0;
    int pendingBits = 0;
    for (const char c : text) {
        const int value = values[static_cast<unsigned char>(c)];
        if (value < 0) return std::nullopt;
        pending = pending << 6 | static_cast<std::uint32_t>(value);
        pendingBits += 6;
        if (pendingBits >= 8) {
            pendingBits -= 8;
            bytes += static_cast<char>(pending >> pendingBits & 0xFF);
        }
    }
    return bytes;
}

} // namespace rastrum
