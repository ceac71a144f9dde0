#pragma once

#include "engine/formats/writers/exported.hpp"
#include "engine/scene/scene.hpp"

namespace rastrum {

/// Real shapes, one element a primitive. A flood fill goes in as the pixels that it took.
Result<Exported> svgOf(const Scene& scene, const ExportOptions& options);

} // namespace rastrum
