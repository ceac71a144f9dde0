#pragma once

#include "editor/base/clipboard.hpp"
#include "editor/editing/edits.hpp"

namespace rastrum::editor {

/// Adds copies of the keys and of all within them on top, each under a new id if its own is taken. `source` may be the
/// document's own scene. Gives the outermost copies, or none if that fails.
std::vector<Key> addCopies(Document& document, const Scene& source, std::span<const Key> keys,
                           const Modification& change);

/// The clipboard holds script text, so it works between tabs and with a text editor. SVG can be pasted too.
void copySelection(Document& document, const Clipboard& clipboard);
void paste(Document& document, const Clipboard& clipboard);
void duplicateSelection(Document& document);

} // namespace rastrum::editor
