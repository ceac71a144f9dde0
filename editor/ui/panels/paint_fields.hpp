#pragma once

#include "editor/styles/gradients.hpp"
#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// A swatch and its code. Says whether the colour was changed.
bool colorRow(Ui& ui, const char* id, Color& color, bool mixed);

/// The selection's stroke or fill: a colour, or a gradient with its bar of stops.
void drawPaint(Ui& ui, Paint paint);

/// The selection's opacity, and its mask if it has one.
void drawOpacityAndMask(Ui& ui);

} // namespace rastrum::editor
