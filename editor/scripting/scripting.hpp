#pragma once

#include "editor/app/editor.hpp"

namespace rastrum::editor {

/// Runs commands on the scene as one undo step. Says whether there were no errors.
bool runInConsole(Editor& editor, const std::string& text);

/// The clipboard holds script text, so it works between tabs and with a text editor.
void copySelection(Editor& editor);
void paste(Editor& editor);
void duplicateSelection(Editor& editor);

/// Opens the script for editing: the document's own, or else one that rebuilds its scene.
void beginDraft(Editor& editor);
/// Runs the draft, or else the script as it is. The new scene replaces the old as one undo step.
void runScriptAgain(Editor& editor, const ScriptOptions& options);
/// Makes a text that rebuilds the active document's present scene its script.
void adoptAsScript(Editor& editor, std::string text);
void runAndSavePictures(Editor& editor, const Path& folder);

/// Reads the active document's script from its file and runs it.
void reloadScript(Editor& editor);
/// Reloads the active document's script if its file has changed, asking first if that would drop work.
bool reloadIfChanged(Editor& editor);

/// The command that the canvas shows.
std::size_t timelinePosition(const Document& document);
void goToCommand(Editor& editor, std::ptrdiff_t command);
void togglePlayingTimeline(Editor& editor);
void playTimeline(Editor& editor);
/// Makes the moment that is shown the scene to edit, as one undo step.
void editFromHere(Editor& editor);

} // namespace rastrum::editor
