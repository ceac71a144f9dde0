#pragma once

#include "editor/ui/widgets/ui.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {

bool iconButton(Ui& ui, std::string_view icon, std::string_view tip, bool enabled = true);
/// An icon that is lit while something is on. Says whether it was clicked.
bool toggleButton(Ui& ui, std::string_view icon, bool on);
bool primaryButton(Ui& ui, const char* label, float width = 0);

/// A row of choices, which may be phrases. A `width` of 0 fits the labels.
bool segmented(Ui& ui, const char* id, int& choice, std::span<const char* const> labels, float width = 0);

template <class Enum, std::size_t Count>
bool segmented(Ui& ui, const char* id, Enum& value, const std::array<const char*, Count>& labels, float width = 0) {
    auto choice = static_cast<int>(value);
    const bool changed = segmented(ui, id, choice, std::span<const char* const>(labels), width);
    value = static_cast<Enum>(choice);
    return changed;
}

inline constexpr std::array lineAlgorithmLabels{"DDA", "Bresenham"};
inline constexpr std::array joinLabels{phrase("Round"), phrase("Miter"), phrase("Bevel")};
inline constexpr std::array connectivityLabels{phrase("4-connected"), phrase("8-connected")};

/// Buttons to step and play, and a bar to scrub, `width` in all. Gives the position asked for, if there is one.
std::optional<std::ptrdiff_t> transport(Ui& ui, std::size_t position, std::size_t count, const Action& play,
                                        float width);

} // namespace rastrum::editor
