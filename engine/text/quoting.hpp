#pragma once

#include <string>
#include <string_view>

// Text in a script stands between " and ", or between “ and ” as a Chinese keyboard types them.

namespace rastrum {

/// The bytes of the quoted text that `line` starts with, its quotes included: 0 if there is no opening quote, and all
/// of them if there is no closing one.
std::size_t quotedLength(std::string_view line);

struct Unquoted {
    std::string text;
    /// What is wrong, if anything is, and the part of the word where it is.
    std::string problem = {};
    std::string_view where = {};
};

/// Reads a word for which `quotedLength` is not 0.
Unquoted unquoted(std::string_view word);

/// The character in the quoted word that became the one at this offset of its text.
std::string_view quotedCharacter(std::string_view word, std::size_t offset);

std::string quotedText(std::string_view text);

} // namespace rastrum
