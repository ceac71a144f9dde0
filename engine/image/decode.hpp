#pragma once

#include "engine/image/image.hpp"
#include "engine/support/files.hpp"
#include "engine/support/limits.hpp"

#include <memory>

namespace rastrum {

/// Reads the bytes of a PNG, JPEG, BMP or TGA file. The size is checked before any pixel is decoded.
Result<Image> decodeImage(std::string_view bytes, int largestSide = limits::pictureSide);

Result<Image> loadImage(const Path& path, int largestSide = limits::pictureSide);

/// An imported picture. The file's own bytes are kept, so that a document embeds it without loss or growth.
struct PictureFile {
    std::string bytes;
    Image image;
};

using SharedPicture = std::shared_ptr<const PictureFile>;

Result<SharedPicture> decodePicture(std::string bytes);
Result<SharedPicture> loadPicture(const Path& path);

} // namespace rastrum
