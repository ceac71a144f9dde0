#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// A user's text made fit to draw: printable, not endless, and with its characters in the font.
std::string displayed(Ui& ui, std::string_view text, std::size_t mostCharacters = 300);

/// These never read their text as a format or as an ImGui label.
void text(Ui& ui, std::string_view words, ImU32 color = 0);
void wrappedText(Ui& ui, std::string_view words, ImU32 color = 0);
void heading(Ui& ui, std::string_view words);
/// A muted label, with the cursor left beside it.
void caption(Ui& ui, std::string_view words);
/// Cut off with an ellipsis at `width`.
void drawText(Ui& ui, ImVec2 at, ImU32 color, std::string_view words, float width = FLT_MAX);
void drawCentred(ImVec2 centre, ImU32 color, std::string_view words);

/// For the last item, also when it is disabled.
void tooltip(Ui& ui, std::string_view words, std::string_view note = {});

bool iconButton(Ui& ui, std::string_view icon, std::string_view tip, bool enabled = true);
bool primaryButton(Ui& ui, const char* label, float width = 0);
/// An icon, or with `label` a plain button, that is disabled with its reason when the action cannot apply.
void actionButton(Ui& ui, std::string_view actionLabel, const char* label = nullptr);
void actionMenuItem(Ui& ui, const Action& action);

/// Narrows whichever is widest, `step` at a time, until they fit in `room` or none is wider than `least`.
void narrowToFit(std::vector<float>& widths, float room, float least, float step);

/// A row of choices. A `width` of 0 fits the labels.
bool segmented(Ui& ui, const char* id, int& choice, std::span<const char* const> labels, float width = 0);

template <class Enum, std::size_t Count>
bool segmented(Ui& ui, const char* id, Enum& value, const std::array<const char*, Count>& labels, float width = 0) {
    auto choice = static_cast<int>(value);
    const bool changed = segmented(ui, id, choice, std::span<const char* const>(labels), width);
    value = static_cast<Enum>(choice);
    return changed;
}

inline constexpr std::array lineAlgorithmLabels{"DDA", "Bresenham"};
inline constexpr std::array joinLabels{"Round", "Miter"};
inline constexpr std::array connectivityLabels{"4-connected", "8-connected"};

/// A swatch that opens a picker with alpha.
bool colorSwatch(Ui& ui, const char* id, Color& color);

/// Dragged sideways, or clicked and typed into. A drag moves in multiples of `step`.
bool numberField(const char* id, double& value, const char* format, double step, double least, double most);
bool pointField(Ui& ui, const char* id, Point& point, float width);
bool sliderField(Ui& ui, const char* id, double& value, const char* format, double least, double most,
                 bool logarithmic = false);
bool textField(const char* id, std::string& value, const char* hint, ImGuiInputTextFlags flags = 0,
               ImGuiInputTextCallback callback = nullptr, void* context = nullptr);

/// Buttons to step and play, and a bar to scrub. Gives the position asked for, if there is one.
std::optional<std::ptrdiff_t> transport(Ui& ui, std::size_t position, std::size_t count, bool playing,
                                        const Completion& togglePlaying, float barWidth);

/// A thin upright line between groups on one row.
void divider(Ui& ui);
/// Moves the cursor so that an item of this width ends at the right edge.
void alignRight(float width);

/// Calls `drawRow(i)` for the rows of that height which are in view.
void forVisibleRows(std::size_t count, float rowHeight, const std::function<void(std::size_t)>& drawRow);
/// Scrolls a list of such rows until one is in view. `covered` is the height of a scrollbar at the bottom.
void scrollToRow(std::size_t row, float rowHeight, float covered = 0);

} // namespace rastrum::editor
