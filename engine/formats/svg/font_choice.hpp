#pragma once

#include "engine/formats/svg/reader.hpp"
#include "engine/text/fonts.hpp"

namespace rastrum::svg {

/// The first of the style's families that is here, or a likely stand-in. Null, with a warning, if there is no font at
/// all.
SharedFont fontFor(Reader& reader, const Element& element, const Properties& style);

} // namespace rastrum::svg
