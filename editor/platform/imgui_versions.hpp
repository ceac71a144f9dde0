#pragma once

#include "engine/geometry/point.hpp"

// ImGui 1.87 replaced its input state with an event queue. These work with both; keys and modifiers are GLFW's.

namespace rastrum::editor {

void prepareImGuiInput();
void feedPointer(Point position);
void feedButton(int button, bool down);
void feedWheel(Point turn);
void feedKey(int key, bool down);
void feedModifiers(int modifiers);

/// Gives the keyboard to a text field of the current panel. SetKeyboardFocusHere does so reliably only in a dialog.
void focusTextField(const char* label);

} // namespace rastrum::editor
