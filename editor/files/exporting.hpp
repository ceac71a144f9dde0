#pragma once

#include "editor/files/files.hpp"

namespace rastrum::editor {

void askToExport(Files& files);
/// Writes what the active document's canvas shows, in the background. A picture's pixels are repeated `scale` times.
void exportTo(Desk& desk, const Path& path, int scale = 1);

} // namespace rastrum::editor
