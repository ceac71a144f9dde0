#pragma once

#include "engine/formats/svg/reader.hpp"

namespace rastrum::svg {

/// Copies of the markers that the place's style asks for, at the shape's nodes.
std::vector<Node> drawMarkers(Reader& reader, const Element& element, const Shape& shape, const Place& place);

} // namespace rastrum::svg
