#pragma once

#include "engine/formats/svg/reader.hpp"

namespace rastrum::svg {

/// Masked by the box, which `map` takes to the canvas, unless they lie within it anyway.
std::vector<Node> withinBox(std::vector<Node> nodes, const Box& box, const Affine& map);

/// Masked by a `clipPath`. `box` is theirs, in the place's units.
std::vector<Node> withinClip(Reader& reader, std::vector<Node> nodes, const Element& clip, const Place& place,
                             const Box& box);

} // namespace rastrum::svg
