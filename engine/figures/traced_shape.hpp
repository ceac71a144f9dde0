#pragma once

#include "engine/tracing/trace.hpp"

namespace rastrum {

/// What a figure is of.
struct TracedShape {
    Trace trace;
    /// For a clip, as it was before.
    Shape shape;
    std::string id;
    TracePart part = TracePart::Outline;
    bool yUp = false;

    const Curve* curve() const { return constructedCurve(trace, shape); }
    bool isFill() const { return !trace.clip && part == TracePart::Fill; }
    bool decidesPixelByPixel() const { return !trace.clip && !isFill() && curve() == nullptr; }
};

/// How far a figure has got.
struct Stage {
    /// The one that is explained.
    std::size_t step = 0;
    /// Whether the pixels of the later steps are there too.
    bool isWhole = false;
};

} // namespace rastrum
