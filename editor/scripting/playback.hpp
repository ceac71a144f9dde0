#pragma once

#include "editor/document/document.hpp"

// Looking at the canvas as it was after each command of the script.

namespace rastrum::editor {

/// The command that the canvas shows. There must be a timeline.
std::size_t timelinePosition(const Document& document);
void goToCommand(Document& document, std::ptrdiff_t command);
void togglePlayingTimeline(Document& document);
void playTimeline(Document& document, double elapsedSeconds);
/// Makes the moment that is shown the scene to edit, as one undo step.
void editFromHere(Document& document);

} // namespace rastrum::editor
