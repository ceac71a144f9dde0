#pragma once

#include "engine/scene/scene.hpp"

namespace rastrum {

/// An id for something that the primitive needs, such as its gradient. It is no primitive's, and is safe in a `url()`.
std::string svgIdFor(const Scene& scene, std::string_view purpose, std::size_t number);

/// `fill` or `stroke`, and its opacity. A gradient, if one is named, takes the place of the colour.
std::string svgPaintAttribute(std::string_view name, Color color, std::string_view gradientId = {});

/// A `linearGradient` or `radialGradient` element, in the canvas's coordinates.
std::string svgGradient(const Gradient& gradient, std::string_view id);

} // namespace rastrum
