#pragma once

#include "editor/document/document.hpp"

// These take the unlocked part of the selection, and are one undo step each.

namespace rastrum::editor {

void convertSelectionToPaths(Document& document);
/// Into the lowest of them, which is the one that the others make holes in.
void combineSelection(Document& document);
/// With nothing selected, the whole drawing.
void fitSelectionToPixels(Document& document);

bool hasSeveralContours(const Shape& shape);
void breakSelectionApart(Document& document);

} // namespace rastrum::editor
