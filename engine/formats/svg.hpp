#pragma once

#include "engine/formats/export.hpp"

namespace rastrum {

/// Real shapes, one element a primitive. A flood fill goes in as the pixels that it took.
Result<Exported> svgOf(const Scene& scene, const ExportOptions& options);

} // namespace rastrum
