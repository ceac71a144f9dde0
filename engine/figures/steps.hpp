#pragma once

#include "engine/figures/plot.hpp"
#include "engine/figures/traced_shape.hpp"

namespace rastrum {

/// One entry of a figure's key.
struct KeyEntry {
    enum class Kind : std::uint8_t { Line, Pixel, Frame };
    Kind kind = Kind::Line;
    FigurePen pen;
    const char* meaning = "";
};

/// The pixels that have been drawn by then.
std::vector<Span> spansUpTo(const Trace& trace, const Stage& stage);

/// Draws what the algorithm has done and what it is weighing up, with the grid among it.
void drawStage(Sheet& sheet, const Plot& plot, const TracedShape& traced, const Stage& stage);

/// The same for every stage.
std::vector<KeyEntry> keyOf(const TracedShape& traced, const Plot& plot);

} // namespace rastrum
