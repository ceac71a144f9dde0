#pragma once

#include "editor/document/document.hpp"
#include "engine/formats/import_svg.hpp"

namespace rastrum::editor {

/// To the middle of the view: at its own size if the canvas has room for that, and on whole pixels.
Affine placementFor(const Region& picture, const Document& document);

/// Adds an SVG file's drawing as one group, with an id made from `name`, and selects it.
void placeDrawing(Document& document, const Scene& drawing, std::string_view name);

/// A line for each, with its place in the file.
std::string listOfRemarks(const ImportedSvg& imported);

} // namespace rastrum::editor
