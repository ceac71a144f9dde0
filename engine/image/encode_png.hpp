#pragma once

#include "engine/image/image.hpp"

#include <string>

namespace rastrum {

/// With alpha only if the picture has any.
std::string pngOf(const Image& image);

} // namespace rastrum
