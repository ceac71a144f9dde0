#pragma once

#include "editor/desk/desk.hpp"

namespace rastrum::editor {

/// Lays a picture over the active document, to be compared with it. `then` follows if it can be read.
void compareWithPicture(Desk& desk, const Path& path, const Completion& then = {});

/// Compares that folder's pictures, each when the timeline comes to it.
void compareWithFolder(Document& document, const Path& folder, std::string owner);

/// Turns the picture upside down, to see what else is wrong with one whose origin is at the other edge.
void flipComparedPicture(ComparedPicture& picture);

/// Whether the timeline stands before the compared picture's `saveCanvas`, so that no verdict would be fair.
bool isPartWayToPicture(const Document& document);

/// Whether the last comparison ended without a result, so that the one at hand is not for the present scene.
bool comparisonWasStopped(const Desk& desk);
void compareAgain(ComparedPicture& picture);

/// Compares again, in the background, when the scene or the tolerance has changed. Once the timeline has moved on to
/// another of the script's pictures, it is the file of that name that is compared.
void updateComparison(Desk& desk);

} // namespace rastrum::editor
