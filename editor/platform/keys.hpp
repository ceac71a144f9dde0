#pragma once

#include <string>

namespace rastrum::editor {

/// GLFW names keys by their places on a US keyboard. This gives the one that has the pressed key's label there, so that
/// Ctrl+Z is where the layout puts Z. A layout without Latin letters keeps the US places.
int keyByLayout(int key, int scancode);

/// X11 reports the modifiers as they were before the event, which matters when the key is one of them.
int modifiersAfter(int key, bool down, int modifiers);

/// "Ctrl+Shift+Z". Empty for a key that has no name, and for digits and signs without Ctrl, which come as characters.
std::string chordOf(int key, int modifiers);

} // namespace rastrum::editor
