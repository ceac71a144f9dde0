#pragma once

#include "engine/scene/scene.hpp"

namespace rastrum {

/// Scales the width and the dashes as the map does. An uneven map stretches the nib.
void scaleStroke(Style& style, const Affine& map);

/// The scene on a canvas of another size, with widths and text scaled along.
Result<Scene> stretched(Scene scene, Pixel size);

} // namespace rastrum
