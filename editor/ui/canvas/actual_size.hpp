#pragma once

#include "editor/ui/widgets/shown_picture.hpp"

namespace rastrum::editor {

/// While the canvas is zoomed in, shows it at its true size in a corner of the view: all of a small one, or else the
/// part that is being worked on. It takes no clicks, and makes way for the pointer.
void drawActualSize(Ui& ui, const ShownPicture& picture);

} // namespace rastrum::editor
