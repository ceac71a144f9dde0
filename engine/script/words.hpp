#pragma once

#include "engine/support/limits.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rastrum {

/// Words are views into the script's text, so each knows where it stands.
using Words = std::vector<std::string_view>;

/// A path's data may take three words for each point.
constexpr std::size_t mostWords = 3 * limits::points + 16;

/// Removes the first line from `text`, and gives it without its line end.
std::string_view takeLine(std::string_view& text);

/// Adds the line's words to `words`, and gives the comment that ends it, if any. It stops a little past the most words
/// that any command may have.
std::string_view splitWords(std::string_view line, Words& words);

/// Nearly every number in a script is a few plain digits. Gives their value, or -1 for any other word.
inline int shortWholeNumber(std::string_view word) {
    if (word.empty() || word.size() > 9) return -1;
    int whole = 0;
    for (const char c : word) {
        if (c < '0' || c > '9') return -1;
        whole = whole * 10 + (c - '0');
    }
    return whole;
}

/// Accepts full-width digits and any dash as a minus. NaN and infinity are numbers here, for the caller to refuse by
/// name.
std::optional<double> parseNumber(std::string_view word);

/// One byte for each character: a full-width form or a dash as the ASCII that it stands for, a separator as a space,
/// and
/// '?' for what is not ASCII.
std::string plainAscii(std::string_view text);

/// Whether two spellings are one keyword: letter case, dashes, underscores and the accent of Bézier do not count.
bool sameKeyword(std::string_view a, std::string_view b);

/// The known word that this one is most likely a slip for.
std::optional<std::string_view> nearestWord(std::string_view word, const Words& known);

} // namespace rastrum
