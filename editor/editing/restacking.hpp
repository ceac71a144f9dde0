#pragma once

#include "editor/document/document.hpp"

namespace rastrum::editor {

/// Puts the selection just above `anchor`, or at the very bottom without one.
void moveSelectionAbove(Document& document, std::optional<Key> anchor);

enum class Restack : std::uint8_t { ToFront, Forward, Backward, ToBack };
void restackSelection(Document& document, Restack how);

} // namespace rastrum::editor
