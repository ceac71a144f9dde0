#pragma once

#include "engine/formats/svg/reader.hpp"

#include <functional>

namespace rastrum::svg {

/// In user units, with the paints and the stroke that the place's style asks for. A width of 0 means no stroke.
/// `box` gives the element's, for gradients that are measured by it.
Style styleOf(Reader& reader, const Element& element, const Place& place, const std::function<Box()>& box);

} // namespace rastrum::svg
