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

} // namespace rastrum::editor
