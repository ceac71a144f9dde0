#pragma once

#include "engine/scene/scene.hpp"

namespace rastrum {

/// The file placed as it asks to be seen, with its corner nearest the origin at `corner`. A photo's turn goes into the
/// placement and not into its pixels, so a document that embeds it looks the same in every version.
Picture uprightPicture(SharedPicture file, Point corner, Origin origin);

/// The pixels that it takes with its corner at (0, 0).
Region uprightRegion(const PictureFile& file);

/// A canvas of its size, with nothing else on it.
Scene sceneOfPicture(const SharedPicture& file);

} // namespace rastrum
