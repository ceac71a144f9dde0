#pragma once

#include <string>
#include <string_view>

namespace rastrum {

/// Whether the character stands between the words of a script: any kind of space, or a comma.
constexpr bool separatesWords(char32_t c) {
    if (c < 0x80) return c == ' ' || c == ',' || (c >= '\t' && c <= '\r') || c == 0x1A;
    return c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x205F || c == 0x2060 || c == 0x3000 ||
           c == 0xFEFF || c == 0xFF0C;
}

/// The text with full-width digits as plain ones, so that both spell the same id or name.
std::string withPlainDigits(std::string_view text);

/// Whether a script would read the text as one word, unchanged. Ids are such words.
bool isPlainWord(std::string_view text);

} // namespace rastrum
