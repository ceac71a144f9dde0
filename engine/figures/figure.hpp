#pragma once

#include "engine/figures/traced_shape.hpp"

// The textbook's figure for one shape, as a scene like any other.

namespace rastrum {

/// With `fixedSize`, the caption always takes the same room, so that the figures of all the stages are of one size.
Result<Scene> figureAt(const TracedShape& traced, const Stage& stage, bool fixedSize = false);

/// Of one row of the trace, counted from 0, or else of the whole, with the step explained that tells the most.
Result<Stage> stageFor(const TracedShape& traced, std::optional<std::size_t> step);

} // namespace rastrum
