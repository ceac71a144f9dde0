#pragma once

#include "editor/core/editor.hpp"

namespace rastrum::editor {

/// Lays a picture over the active document, to be compared with it.
void compareWithPicture(Editor& editor, const Path& path);

/// Compares again, in the background, when the scene or the tolerance has changed.
void updatePictureOverlay(Editor& editor);

} // namespace rastrum::editor
