#pragma once

#include "engine/figures/traced_shape.hpp"
#include "engine/support/files.hpp"

namespace rastrum {

/// In the format of the path's extension. A picture is twice the figure's size, for print. A GIF plays the steps up to
/// `step`; any other file shows that one, or without it the whole.
MaybeFailure writeFigure(const TracedShape& traced, std::optional<std::size_t> step, const Path& path);

} // namespace rastrum
