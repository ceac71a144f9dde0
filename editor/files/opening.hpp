#pragma once

#include "editor/base/resources.hpp"
#include "editor/files/files.hpp"

namespace rastrum::editor {

void newDocument(Tabs& tabs, int width, int height);
void openExample(Tabs& tabs, const Example& example);

/// Opens a script, a document or a picture in a tab, in the background. No file is written.
void openFile(Files& files, const Path& path, const ScriptOptions& options = {});

/// Adds a picture to the active document, in the middle of what is in view. `then` follows if it does.
void placePicture(Desk& desk, const Path& path, const DocumentWork& then = {});

} // namespace rastrum::editor
