#pragma once

#include "engine/scene/primitive.hpp"

namespace rastrum::editor {

/// The lengths that are seen, dash and gap by turns, in stroke widths.
struct NamedDashes {
    const char* name;
    std::vector<double> lengths;
};

/// The first is solid.
std::span<const NamedDashes> dashPatterns();

/// The lengths that make a stroke in this style look like the pattern.
std::vector<double> dashesFor(const NamedDashes& pattern, const Style& style);
/// The other way round, for any dashes: an even number of lengths in stroke widths.
std::vector<double> dashesAsSeen(const Style& style);
/// Null if the style's dashes are the user's own.
const NamedDashes* patternOf(const Style& style);

/// After a change of width, caps or edges, a dotted stroke is still dotted. The user's own lengths are left alone.
void keepDashPattern(const Style& before, Style& after);

/// Typed lengths, such as "6 3". None make a solid stroke.
Result<std::vector<double>> dashesFrom(std::string_view typed);

} // namespace rastrum::editor
