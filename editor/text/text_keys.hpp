#pragma once

#include "editor/base/clipboard.hpp"
#include "editor/text/text_buffer.hpp"

namespace rastrum::editor {

/// The keys that every text field has: moving, selecting, deleting, the clipboard and undo. Says whether the chord is
/// one of them.
bool pressInLine(TextBuffer& buffer, std::string_view chord, const Clipboard& clipboard);

/// The same for a text of many lines, of which a page shows `pageLines`.
bool pressInLines(TextBuffer& buffer, std::string_view chord, const Clipboard& clipboard, std::size_t pageLines);

/// What a double-click there selects.
TextRange wordAround(const TextBuffer& buffer, std::size_t place);

} // namespace rastrum::editor
