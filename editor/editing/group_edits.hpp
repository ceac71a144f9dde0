#pragma once

#include "editor/document/document.hpp"

namespace rastrum::editor {

/// These add to the open transaction.
std::optional<Key> putGroup(Document& document, const std::string& id, const std::vector<Key>& members);
bool putMask(Document& document, Key key, std::optional<Key> mask);

void groupSelection(Document& document);
void ungroupSelection(Document& document);

/// The topmost shape becomes the mask of the rest. They are grouped, so that they move together.
void maskSelection(Document& document);
/// Of the selected primitives, and of the groups that a selected member is the mask of.
std::vector<Key> maskedInSelection(const Document& document);
void releaseMasks(Document& document);

/// What a click on a shape selects: its outermost group, unless `beside` shows that the user has entered that.
Key selectableFor(const Scene& scene, Key shape, std::optional<Key> beside);
Key selectableFor(const Document& document, Key shape);
/// Selects the group round the selection, or else nothing.
void selectOutwards(Document& document);

} // namespace rastrum::editor
