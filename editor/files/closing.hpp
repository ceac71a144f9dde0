#pragma once

#include "editor/files/files.hpp"

// These ask about unsaved work first.

namespace rastrum::editor {

void closeDocument(Files& files);
/// `end` is called once every tab has been saved or given up.
void quit(Files& files, const Completion& end);

} // namespace rastrum::editor
