#pragma once

#include "engine/image/image.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/result.hpp"

#include <string_view>

// The decoders behind `decodeImage`. They give the pixels as they are stored, with no orientation applied.

namespace rastrum {

Result<Image> decodeBmp(std::string_view bytes, int largestSide);

/// PNG, JPEG, TGA, and the first frame of a GIF.
Result<Image> decodeWithStb(std::string_view bytes, int largestSide);

inline Failure truncatedPicture() { return {tr("the picture is truncated")}; }

inline Failure damagedPicture(const std::string& reason) {
    return {tr("the picture is damaged or of an unsupported kind ({})", reason)};
}

/// To be asked before any pixel is decoded, so that a header that only claims a huge picture costs nothing.
inline MaybeFailure checkClaimedSize(std::int64_t width, std::int64_t height, int largestSide, std::size_t mostPixels) {
    if (width > largestSide || height > largestSide) {
        return Failure{tr("the picture is {}×{}, over the limit of {} a side", width, height, largestSide)};
    }
    if (static_cast<std::size_t>(width * height) > mostPixels) return truncatedPicture();
    return std::nullopt;
}

} // namespace rastrum
