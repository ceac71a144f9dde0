#pragma once

#include "engine/image/image.hpp"
#include "engine/support/files.hpp"
#include "engine/support/limits.hpp"

#include <memory>

namespace rastrum {

/// Reads the bytes of a PNG, JPEG, BMP, TGA or GIF file, turned upright if it asks for that. The size is checked before
/// any pixel is decoded.
Result<Image> decodeImage(std::string_view bytes, int largestSide = limits::pictureSide);

Result<Image> loadImage(const Path& path, int largestSide = limits::pictureSide);

/// An imported picture. The file's own bytes are kept, so that a document embeds it without loss or growth.
struct PictureFile {
    std::string bytes;
    /// As it is stored, which for a photo may be on its side. `uprightPicture` places it the right way up.
    Image image;
};

using SharedPicture = std::shared_ptr<const PictureFile>;

Result<SharedPicture> decodePicture(std::string bytes);
Result<SharedPicture> loadPicture(const Path& path);

} // namespace rastrum
