#pragma once

#include "editor/app/editor.hpp"
#include "editor/base/resources.hpp"

namespace rastrum::editor {

void newDocument(Editor& editor, int width, int height);
void openExample(Editor& editor, const Example& example);

/// Opens a script, a document or a picture in a tab, in the background. No file is written.
void openFile(Editor& editor, const Path& path, const ScriptOptions& options = {});
/// Adds a picture to the active document.
void placePicture(Editor& editor, const Path& path);

/// `then` runs only once the work is safely saved.
void save(Editor& editor, const Completion& then = {});
void saveAs(Editor& editor, const Completion& then = {});
void saveScriptAs(Editor& editor, const Completion& then = {});

void askToExport(Editor& editor);
/// Writes what the canvas shows, in the background.
void exportTo(Editor& editor, const Path& path);

/// These ask about unsaved work first.
void closeDocument(Editor& editor);
void quit(Editor& editor);

/// Where the file request starts: saving does so beside the document's own file, if it has one.
Path startFolder(const Editor& editor);

/// Ends the file request with the user's choice, asking before a file is written over.
void chooseFile(Editor& editor, Path path);

} // namespace rastrum::editor
