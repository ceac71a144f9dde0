#pragma once

#include "editor/desk/desk.hpp"

namespace rastrum::editor {

/// Adds the document's mouse edits to the end of its text as commands, and runs it. `then` follows if it does.
void addMouseEditsToScript(Desk& desk, Document& document, const DocumentWork& then = {});

/// Runs the script, asking first what is to become of any mouse edits.
void askAndRunScript(Desk& desk, const ScriptOptions& options);

} // namespace rastrum::editor
