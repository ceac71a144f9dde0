#include "engine/support/word_characters.hpp"

#include "engine/support/text.hpp"

#include <algorithm>

namespace rastrum {
namespace {

constexpr char32_t fullWidthZero = 0xFF10;

bool isFullWidthDigit(char32_t c) { return c >= fullWidthZero && c < fullWidthZero + 10; }

} // namespace

std::string withPlainDigits(std::string_view text) {
    if (std::ranges::none_of(text, [](char c) { return c == '\xEF'; })) return std::string(text);
    std::string plain;
    while (!text.empty()) {
        const char32_t c = takeCharacter(text);
        appendCharacter(plain, isFullWidthDigit(c) ? c - fullWidthZero + '0' : c);
    }
    return plain;
}

bool isPlainWord(std::string_view text) {
    if (text.empty() || text.front() == '#') return false;
    if (std::ranges::all_of(text, [](char c) { return static_cast<signed char>(c) > ','; })) return true;
    if (!isUtf8(text)) return false;
    while (!text.empty()) {
        const char32_t c = takeCharacter(text);
        if (separatesWords(c) || isFullWidthDigit(c)) return false;
    }
    return true;
}

} // namespace rastrum
