#pragma once

#include "editor/base/resources.hpp"
#include "editor/files/files.hpp"

namespace rastrum::editor {

void newDocument(Tabs& tabs, int width, int height);
void openExample(Tabs& tabs, const Example& example);

/// Opens a script, a document, an SVG file or a picture in a tab, or loads a palette, in the background. No file is
/// written.
void openFile(Files& files, const Path& path, const ScriptOptions& options = {});

/// A file with a fault leaves the palette as it was.
void loadPalette(Files& files, const Path& path);

/// Adds a picture or an SVG file to the active document, in the middle of what is in view. `then` follows if it does.
void placePicture(Desk& desk, const Path& path, const DocumentWork& then = {});

} // namespace rastrum::editor
