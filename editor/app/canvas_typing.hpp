#pragma once

#include "editor/app/editor.hpp"

// The keyboard, while the tool has a text open on the canvas. Otherwise these do nothing.

namespace rastrum::editor {

void typeOnCanvas(Editor& editor, std::string_view characters);

/// Says whether it has used the chord.
bool pressOnCanvas(Editor& editor, std::string_view chord);

} // namespace rastrum::editor
