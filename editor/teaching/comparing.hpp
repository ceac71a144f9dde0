#pragma once

#include "editor/desk/desk.hpp"

namespace rastrum::editor {

/// Lays a picture over the active document, to be compared with it. `then` follows if it can be read.
void compareWithPicture(Desk& desk, const Path& path, const Completion& then = {});

/// Turns the picture upside down, to see what else is wrong with one whose origin is at the other edge.
void flipComparedPicture(ComparedPicture& picture);

/// Whether the last comparison ended without a result, so that the one at hand is not for the present scene.
bool comparisonWasStopped(const Desk& desk);
void compareAgain(ComparedPicture& picture);

/// Compares again, in the background, when the scene or the tolerance has changed.
void updateComparison(Desk& desk);

} // namespace rastrum::editor
