#pragma once

#include "engine/geometry/pixel.hpp"
#include "engine/scene/keys/id_index.hpp"

#include <map>

namespace rastrum {

/// The pixels that each flood fill took, in canvas coordinates. Only rendering can tell.
using FloodAreas = std::map<Key, std::vector<Span>>;

} // namespace rastrum
