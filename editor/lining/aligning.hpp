#pragma once

#include "editor/document/document.hpp"

namespace rastrum::editor {

/// As seen, whichever way the y axis points.
enum class Alignment : std::uint8_t { Left, Centre, Right, Top, Middle, Bottom };
enum class Direction : std::uint8_t { Across, Down };

// Both move shapes by whole pixels, so that each keeps its own, and take flood fills along with their outlines.

/// Lines several shapes up within the box round them all, or with a locked one among them. One alone is lined up with
/// the canvas.
void alignSelection(Document& document, Alignment alignment);

/// Makes the gaps between the shapes equal. The outer two stay where they are.
void distributeSelection(Document& document, Direction direction);

} // namespace rastrum::editor
