#pragma once

#include "editor/files/files.hpp"

// These save in the background. `then` runs only once the work is safely on the disk.

namespace rastrum::editor {

/// Keeps all that is unsaved: typed text in the script's own file, and mouse edits in a .rastrum document.
void save(Files& files, Document& document, const DocumentWork& then = {});
void saveAs(Files& files);
void saveScriptAs(Files& files);

} // namespace rastrum::editor
