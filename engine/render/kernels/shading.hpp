#pragma once

#include "engine/geometry/affine.hpp"
#include "engine/image/gradient.hpp"
#include "engine/render/kernels/surface.hpp"

#include <array>

// Laying many colours at once on a picture, with the bytes of the one-pixel function `over`.

namespace rastrum {

/// A gradient, ready for the kernel.
struct Shading {
    using Channels = std::array<float, 4>;
    /// The change from one stop to the next.
    struct Ramp {
        float from = 0;
        float to = 0;
        float steepness = 0;
        Channels change = {};
    };

    Affine toGradientSpace;
    bool radial = false;
    Channels first = {};
    std::vector<Ramp> ramps = {};
    Spread spread = Spread::Pad;
    /// The circle of position t has its centre at `focus * (1 - t)`, and the radius `lerp(focusRadius, 1, t)`.
    bool hasFocus = false;
    Point focus = {};
    double focusRadius = 0;
};

Shading shadingOf(const Gradient& gradient);

/// Paints the gradient as far as `coverage`, white on black, says, and leaves that black.
void shade(const Surface& surface, const Surface& coverage, const Region& region, const Shading& shading);

/// Lays the layer on the surface with its alphas scaled by `opacity`, and leaves it clear.
void layDown(const Surface& surface, const Surface& layer, const Region& region, std::uint8_t opacity);

/// Scales the layer's alphas by `coverage`, white on black, and leaves that black.
void keepCovered(const Surface& layer, const Surface& coverage, const Region& region);

} // namespace rastrum
