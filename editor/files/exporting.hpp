#pragma once

#include "editor/files/files.hpp"

namespace rastrum::editor {

void askToExport(Files& files);
/// Writes what the active document's canvas shows, in the background.
void exportTo(Desk& desk, const Path& path, const ExportChoices& choices = {});

} // namespace rastrum::editor
