#pragma once

#include "editor/document/document.hpp"

// A flood fill knows only its seed. Left behind by its outline, it would flood the background, so edits take it along.

namespace rastrum::editor {

/// The unlocked flood fills that lie inside these outlines and reach them. There must be no preview.
std::vector<Key> fillsEnclosedBy(Document& document, std::span<const Key> outlines);

/// The keys and those fills, from the bottom up.
std::vector<Key> withEnclosedFills(Document& document, std::vector<Key> keys);

/// The unlocked outlines that hold a flood fill in; none if it reaches the open canvas.
std::vector<Key> outlinesRound(Document& document, Key fill);

/// After the outlines have changed, moves each seed that is no longer inside them and on the canvas. A fill whose
/// outlines have gone goes too.
bool keepFillsInside(Document& document, std::span<const Key> outlines, std::span<const Key> fills);

/// Says so if the last edit has let a fill out to the canvas's edge.
void warnOfLeaks(Document& document);

} // namespace rastrum::editor
