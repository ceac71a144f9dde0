#pragma once

#include "engine/geometry/point.hpp"

// ImGui 1.87 replaced its input state with an event queue. These work with both; modifiers are GLFW's. ImGui is given
// no keys, as the text fields and the shortcuts are our own.

namespace rastrum::editor {

void prepareImGuiInput();
void feedPointer(Point position);
void feedButton(int button, bool down);
void feedWheel(Point turn);
void feedModifiers(int modifiers);

} // namespace rastrum::editor
