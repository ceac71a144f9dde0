#pragma once

#include "engine/formats/svg/reader.hpp"

namespace rastrum::svg {

Drawing drawChildren(Reader& reader, const Element& element, const Place& place);

/// `place` has the root's style, and the map of its `viewBox`.
Drawing drawRoot(Reader& reader, const Element& root, const Place& place);

} // namespace rastrum::svg
