#pragma once

#include "engine/text/glyph.hpp"

namespace rastrum {

/// A glyph's place within its pixel is one of this many steps along each axis.
constexpr int glyphPhases = 4;

/// All that a glyph's pixels depend on.
struct GlyphView {
    std::uint64_t serial = 0;
    /// From the glyph's units to pixels.
    Point xAxis;
    Point yAxis;
    /// From the top left corner of pixel (0, 0) to the glyph's place.
    Pixel phase;
    bool antialias = false;
    bool operator==(const GlyphView&) const = default;
};

struct GlyphMask {
    GlyphView view;
    Region region;
    /// A whole number of `maskPadding`s, and one more.
    int stride = 0;
    std::vector<std::uint8_t> alphas;
};

/// Draws the glyph, unless some thread has done so lately. The mask lasts until this thread's next call.
const GlyphMask& glyphMask(const Glyph& glyph, const GlyphView& view);

} // namespace rastrum
