#pragma once

#include "editor/base/settings.hpp"
#include "engine/scene/scene.hpp"

namespace rastrum::editor {

/// What a colour picker offers. It is gathered as the picker opens, so that no swatch moves under the pointer.
struct Swatches {
    /// The drawing's own, the most used first.
    std::vector<Color> drawing;
    std::vector<Color> recent;
};

constexpr std::size_t mostDrawingColors = 20;

Swatches gatherSwatches(const Scene& scene, const Settings& settings);

/// Of all the colours that are tried while one picker is open, only the last stays among the recent ones.
void noteChosenColor(Settings& settings, const Swatches& offered, Color color);

/// The one that has been loaded, or else a few plain colours.
const ColorPalette& paletteInUse(const Settings& settings);

} // namespace rastrum::editor
