#pragma once

#include "editor/desk/desk.hpp"

namespace rastrum::editor {

/// A run of a script with its picture drawn, so that showing it takes the window no time.
struct PreparedRun {
    std::shared_ptr<const Timeline> timeline;
    Scene scene;
    std::optional<Moment> moment;
    LivePicture picture;
};

/// Picks the command to look at; none for the end.
using Viewpoint = std::function<std::optional<std::size_t>(const ScriptRun&)>;
Viewpoint viewpointOf(const Document& document);

std::shared_ptr<PreparedRun> prepareRun(SharedText text, const ScriptOptions& options, const Viewpoint& viewpoint);

/// Makes the run's scene the drawing, as one undo step, whatever mouse edits that holds.
void adoptRun(Document& document, PreparedRun& run);

/// Runs the active document's text in the background, and then adopts it.
void runScriptAgain(Desk& desk, const ScriptOptions& options);

/// Keeps the active document's text and canvas in step: the canvas follows the typing unless it holds mouse edits, and
/// while `textIsShown`, a text that only mirrors the drawing follows the mouse.
void followScript(Desk& desk, double elapsedSeconds, bool textIsShown);
/// Whether something typed still waits to be run.
bool isWaitingForPause(const Document& document);
/// Does `then` once the canvas shows all that has been typed.
void afterCatchingUp(Desk& desk, Document& document, const DocumentWork& then);

/// Brings a text that mirrors the drawing up to date now.
void refreshMirroredText(Document& document);

/// Finds the script's errors and warnings again, for when the language has changed.
void retellProblems(Desk& desk, Document& document);

/// Asks, and then puts the saved text back as an undo step of the text.
void revertScript(Desk& desk);

void runAndSavePictures(Desk& desk, const Path& folder);

} // namespace rastrum::editor
