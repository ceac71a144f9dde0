#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

// Gettext's own library is not used: it translates only where the locale is installed.

namespace rastrum {

struct CatalogueFile {
    std::string_view name;
    std::string_view text;
};

/// The `.po` files of this folder. Defined in a source file that the build writes.
std::span<const CatalogueFile> catalogueFiles();

struct TextHash {
    using is_transparent = void;
    std::size_t operator()(std::string_view text) const { return std::hash<std::string_view>()(text); }
};

/// Stands between a message's context and its English, as in gettext.
constexpr char contextEnd = '\x04';

/// From each message's English to its translation, in one form or in each of the language's plural forms. The
/// catalogue's header is the message with no English.
using Catalogue = std::unordered_map<std::string, std::vector<std::string>, TextHash, std::equal_to<>>;

/// Fuzzy and obsolete entries are left out.
Catalogue readCatalogue(std::string_view text);

/// What follows `name: ` in the header of a `.po` text; empty if it has no such field.
std::string headerField(std::string_view text, std::string_view name);

} // namespace rastrum
