#pragma once

#include "editor/document/document.hpp"

namespace rastrum::editor {

/// Runs commands on the scene as one undo step, and says whether there were no errors. Files are looked for beside the
/// document's own, or else in `otherFolder`.
bool runInConsole(Document& document, Style& pen, const std::string& text, const Path& otherFolder);

} // namespace rastrum::editor
