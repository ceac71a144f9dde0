#pragma once

#include "editor/app/editor.hpp"

namespace rastrum::editor {

/// Lays a picture over the active document, to be compared with it.
void compareWithPicture(Editor& editor, const Path& path);

/// Turns the overlaid picture upside down, to see what else is wrong with one whose origin is at the other edge.
void flipOverlaidPicture(Editor& editor);

/// Whether the last comparison ended without a result, so that the one at hand is not for the present scene.
bool comparisonWasStopped(const Editor& editor);
void compareAgain(Editor& editor);

/// Compares again, in the background, when the scene or the tolerance has changed.
void updatePictureOverlay(Editor& editor);

} // namespace rastrum::editor
