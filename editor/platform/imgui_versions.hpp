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

/// Gives the keyboard to a text field of the current window. In 1.86, SetKeyboardFocusHere misses one of several lines.
void focusTextField(const char* label);

} // namespace rastrum::editor
