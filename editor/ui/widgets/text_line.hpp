#pragma once

#include "editor/ui/widgets/ui.hpp"

// A line of a user's text in the current font, every character of it accounted for: one that the fonts lack, or that
// has no look of its own, is shown by its code.

namespace rastrum::editor {

/// The colour of a line up to a byte.
struct Tint {
    std::size_t end = 0;
    ImU32 color = 0;
};

double widthOfLine(Ui& ui, std::string_view line);
/// The place between two characters that is nearest to `x`.
std::size_t placeInLine(Ui& ui, std::string_view line, double x);

/// Draws the part of it from `scroll` on, at `at`, as far as `width`. Gives how wide it is, or at least as far as that.
double drawLine(Ui& ui, ImVec2 at, double scroll, float width, std::string_view line, std::span<const Tint> tints = {});

/// The colours of a line of script.
std::vector<Tint> codeTints(const Theme& theme, std::string_view line);

/// Draws the caret, and tells the input method of it.
void drawCaret(Ui& ui, ImVec2 top);

} // namespace rastrum::editor
