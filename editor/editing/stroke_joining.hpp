#pragma once

#include "editor/document/document.hpp"

// A pencil's dots and strokes in a row become the contours of one path, so that they take one row of the list.

namespace rastrum::editor {

/// What the ids of the pencil's primitives begin with.
constexpr std::string_view strokeStem = "stroke";

/// Where the selected polyline, or the selected path of strokes, ends.
std::optional<Point> endOfSelectedStroke(const Document& document);

/// The selected strokes with this new polyline added, if they lie on top, have its style and would keep every pixel.
/// Otherwise just the polyline. With `goesOn` it lengthens the last stroke. The document must hold no preview.
SetPrimitive joinedToLastStroke(const Document& document, const SetPrimitive& stroke, bool goesOn);

} // namespace rastrum::editor
