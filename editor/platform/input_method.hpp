#pragma once

#include "engine/geometry/pixel.hpp"

#include <optional>

namespace rastrum::editor {

/// Tells the input method where the foot of the caret is in the window, for its candidates. With no caret it is
/// switched off, so that letters are shortcuts.
void placeInputMethod(std::optional<Pixel> caret);

} // namespace rastrum::editor
