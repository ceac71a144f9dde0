#pragma once

#include "editor/app/editor.hpp"
#include "editor/files/recovery.hpp"
#include "editor/platform/window.hpp"

namespace rastrum::editor {

/// Draws a few frames after anything happens, and otherwise sleeps.
void runUntilQuit(Window& window, Editor& editor, Recovery& recovery);

} // namespace rastrum::editor
