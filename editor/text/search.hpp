#pragma once

#include "editor/text/text_buffer.hpp"

namespace rastrum::editor {

/// Where `query` begins in the text, whatever the case of its letters. Matches do not overlap.
std::vector<std::size_t> findAll(std::string_view text, std::string_view query);

/// Which of the matches is the first at or after `place`, or else the last before it. Past an end, it goes round.
std::optional<std::size_t> nearestMatch(const std::vector<std::size_t>& matches, std::size_t place, bool backwards);

} // namespace rastrum::editor
