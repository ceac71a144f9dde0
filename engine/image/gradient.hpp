#pragma once

#include "engine/geometry/affine.hpp"
#include "engine/geometry/ellipse.hpp"
#include "engine/image/color.hpp"
#include "engine/support/result.hpp"

#include <vector>

namespace rastrum {

struct GradientStop {
    /// From 0 to 1.
    double at = 0;
    Color color;
    bool operator==(const GradientStop&) const = default;
};

/// What comes beyond the ends.
enum class Spread : std::uint8_t { Pad, Reflect, Repeat };

struct Gradient {
    /// A linear gradient runs along a segment, and a radial one from an ellipse's centre to its outline.
    std::variant<Segment, Ellipse> course;
    /// In rising order.
    std::vector<GradientStop> stops;
    Spread spread = Spread::Pad;
    /// A radial one starts from a circle about this point. Both are measured in its radii, from its centre.
    Point focus = {};
    double focusRadius = 0;
    bool operator==(const Gradient&) const = default;

    bool hasFocus() const { return isRadial() && (focus != Point() || focusRadius != 0); }
    bool isRadial() const { return std::holds_alternative<Ellipse>(course); }
};

MaybeFailure validate(const Gradient& gradient);

/// The gradient that has at `map(p)` the colour that this one has at p.
Gradient mapped(Gradient gradient, const Affine& map);

/// Takes the canvas to where a linear gradient is at x, and a radial one at the distance from (0, 0). A gradient of no
/// size has none, and is its last colour all over.
std::optional<Affine> toGradientSpace(const Gradient& gradient);

/// Each channel goes straight from stop to stop.
Color colorAt(std::span<const GradientStop> stops, double at);

} // namespace rastrum
