#pragma once

#include "engine/formats/svg/reader.hpp"

namespace rastrum::svg {

/// A text for each stretch that has one style and follows on from its start.
Drawing drawText(Reader& reader, const Element& element, const Place& place);

/// The same without their paints, for a clip.
std::vector<Primitive> plainTexts(Reader& reader, const Element& element, const Place& place);

} // namespace rastrum::svg
