#pragma once

#include "engine/formats/writers/exported.hpp"
#include "engine/image/image.hpp"

namespace rastrum {

/// The picture as a display of that layout can show it: on white, dithered, and inverted if that is asked for.
Image forDisplay(Image image, const ArrayOptions& options);

/// Lower case, and no word that C, C++ or <stdint.h> has taken.
std::string cNameFor(std::string_view text);

/// These take what `forDisplay` gives.
std::string cHeaderOf(const Image& image, const ArrayOptions& options);
std::string xbmOf(const Image& image, std::string_view name);

} // namespace rastrum
