#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>
#include <vector>

// Every text that a person reads is written in English, inside one of these calls. They are how its translation is
// found, and how the script `update` finds it for the catalogues.

namespace rastrum {

/// Marks a text that is translated only where it is shown, as one in a table or one that is also a name.
constexpr const char* phrase(const char* english) { return english; }

/// A text that the catalogue lacks comes back as it is.
const char* tr(const char* english);
std::string_view tr(std::string_view english);

/// For a word that means something else elsewhere.
const char* trIn(std::string_view context, const char* english);

std::string formatTranslated(std::string_view english, fmt::format_args arguments);
std::string formatCounted(std::size_t count, const char* one, const char* many, fmt::format_args arguments);

/// As `fmt::format`. A translation may reorder the arguments, by their numbers.
template <class First, class... Rest>
std::string tr(fmt::format_string<const First&, const Rest&...> english, const First& first, const Rest&... rest) {
    const fmt::string_view text = english;
    return formatTranslated({text.data(), text.size()}, fmt::make_format_args(first, rest...));
}

/// For a text that depends on a count, which is its first argument.
template <class... Rest>
std::string trCount(std::size_t count, const char* one, const char* many, const Rest&... rest) {
    return formatCounted(count, one, many, fmt::make_format_args(count, rest...));
}

/// In English and in each other language, for a search.
std::vector<std::string_view> inEveryLanguage(std::string_view english);

/// All of the current language's texts, run together, for a font to find its characters in.
std::string allTranslations();

} // namespace rastrum
