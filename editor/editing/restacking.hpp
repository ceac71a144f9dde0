#pragma once

#include "editor/document/document.hpp"

namespace rastrum::editor {

/// In a group or in none: just above one of its members, or else at its bottom.
struct Slot {
    std::optional<Key> group;
    std::optional<Key> beneath;
};

/// Adds to the open transaction.
bool moveTo(Document& document, std::span<const Key> keys, Slot slot);
void moveSelectionTo(Document& document, const Slot& slot);

enum class Restack : std::uint8_t { ToFront, Forward, Backward, ToBack };
void restackSelection(Document& document, Restack how);

} // namespace rastrum::editor
