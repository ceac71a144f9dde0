#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rastrum {

constexpr char32_t replacementCharacter = 0xFFFD;

/// Removes the first UTF-8 character from `text`. A malformed byte counts as one U+FFFD.
char32_t takeCharacter(std::string_view& text);
void appendCharacter(std::string& text, char32_t character);
bool isUtf8(std::string_view text);
std::size_t characterCount(std::string_view text);

/// Terminal cells taken by the text: Chinese and other wide characters take two.
std::size_t displayWidth(std::string_view text);

/// Safe for a terminal: control characters are spelt out, a tab becomes a space and a malformed byte U+FFFD.
std::string printable(std::string_view text);

/// The first `characters` of the text, with an ellipsis if there were more.
std::string shortened(std::string_view text, std::size_t characters);

/// Breaks at spaces and between Chinese characters, but never before a closing mark. A word that is too long for a
/// line has one to itself.
std::vector<std::string> brokenIntoLines(std::string_view text, const std::function<bool(std::string_view)>& fits);

/// A user's word as it appears in a message: quoted, printable and of modest length.
std::string inQuotes(std::string_view word);

std::string lowerCase(std::string_view text);

/// The shortest decimal that reads back as the same double.
std::string exactNumber(double value);

/// At most `decimals` decimals, without trailing zeros.
std::string roundedNumber(double value, int decimals = 3);

std::string joined(std::span<const std::string> parts, std::string_view separator);

/// "16,384".
std::string groupedDigits(std::size_t number);

/// Safe as element text or a quoted attribute in HTML and SVG.
std::string escapeMarkup(std::string_view text);

/// One CSV field. Text that a spreadsheet would run as a formula gets a leading apostrophe.
std::string csvText(std::string_view text);

std::string toBase64(std::string_view bytes);
std::optional<std::string> fromBase64(std::string_view text);

} // namespace rastrum
