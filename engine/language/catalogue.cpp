#include "engine/language/catalogue.hpp"

#include <algorithm>
#include <utility>

namespace rastrum {
namespace {

struct PoEntry {
    std::string key;
    std::string plural;
    std::vector<std::string> forms;
    bool isFuzzy = false;
};

void appendUnescaped(std::string& text, std::string_view line) {
    for (std::size_t i = line.find('"') + 1, end = line.rfind('"'); i < end; ++i) {
        const bool escaped = line[i] == '\\';
        const char c = line[escaped ? ++i : i];
        text += escaped && c == 'n' ? '\n' : escaped && c == 't' ? '\t' : c;
    }
}

/// Removes the first entry from `text`. It has no forms if there was none.
PoEntry takeEntry(std::string_view& text) {
    PoEntry entry;
    std::string* open = &entry.key;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        if (!entry.forms.empty() && !line.starts_with('"') && !line.starts_with("msgstr")) break;
        text.remove_prefix(std::min(text.size(), line.size() + 1));
        if (line.starts_with("#,")) entry.isFuzzy = line.find("fuzzy") != std::string_view::npos;
        if (line.starts_with("#~")) entry = {};
        if (line.starts_with('#') || line.find('"') == std::string_view::npos) continue;
        if (line.starts_with("msgstr")) open = &entry.forms.emplace_back();
        else if (line.starts_with("msgid_plural")) open = &entry.plural;
        else if (line.starts_with("msgid") && !entry.key.empty()) entry.key += contextEnd;
        appendUnescaped(*open, line);
    }
    return entry;
}

} // namespace

Catalogue readCatalogue(std::string_view text) {
    Catalogue catalogue;
    while (!text.empty()) {
        PoEntry entry = takeEntry(text);
        if (!entry.isFuzzy && !entry.forms.empty()) catalogue[std::move(entry.key)] = std::move(entry.forms);
    }
    return catalogue;
}

std::string headerField(std::string_view text, std::string_view name) {
    const PoEntry header = takeEntry(text);
    const std::string fields = header.forms.empty() ? "" : '\n' + header.forms[0];
    const std::size_t at = fields.find('\n' + std::string(name) + ": ");
    if (at == std::string::npos) return "";
    const std::size_t start = at + name.size() + 3;
    return fields.substr(start, fields.find('\n', start) - start);
}

} // namespace rastrum
