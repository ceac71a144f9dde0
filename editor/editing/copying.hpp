#pragma once

#include "editor/base/clipboard.hpp"
#include "editor/document/document.hpp"

namespace rastrum::editor {

/// The clipboard holds script text, so it works between tabs and with a text editor.
void copySelection(Document& document, const Clipboard& clipboard);
void paste(Document& document, const Clipboard& clipboard);
void duplicateSelection(Document& document);

} // namespace rastrum::editor
