#pragma once

#include "engine/image/image.hpp"
#include "engine/support/result.hpp"

namespace rastrum {

enum class ImageFormat : std::uint8_t { Bmp, Png, Jpeg, Tga };

/// The bytes of a picture file. PNG and TGA keep alpha if there is any; BMP and JPEG show the picture on white.
Result<std::string> encodeImage(const Image& image, ImageFormat format);

} // namespace rastrum
