#pragma once

#include "engine/formats/svg/reader.hpp"

namespace rastrum::svg {

/// From a data URL, or from a file in or under the reader's folder.
Drawing drawImage(Reader& reader, const Element& element, const Place& place);

} // namespace rastrum::svg
