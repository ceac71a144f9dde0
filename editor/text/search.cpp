#include "editor/text/search.hpp"

#include "engine/support/text.hpp"

#include <algorithm>

namespace rastrum::editor {

std::vector<std::size_t> findAll(std::string_view text, std::string_view query) {
    std::vector<std::size_t> matches;
    if (query.empty()) return matches;
    const std::string all = lowerCase(text);
    const std::string wanted = lowerCase(query);
    for (std::size_t at = 0; (at = all.find(wanted, at)) != std::string::npos; at += wanted.size())
        matches.push_back(at);
    return matches;
}

std::optional<std::size_t> nearestMatch(const std::vector<std::size_t>& matches, std::size_t place, bool backwards) {
    if (matches.empty()) return std::nullopt;
    const auto next = static_cast<std::size_t>(std::ranges::lower_bound(matches, place) - matches.begin());
    return (next + (backwards ? matches.size() - 1 : 0)) % matches.size();
}

} // namespace rastrum::editor
