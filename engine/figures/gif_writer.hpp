#pragma once

#include "engine/image/image.hpp"
#include "engine/support/result.hpp"

#include <functional>
#include <span>

namespace rastrum {

struct GifFrame {
    Image image;
    int hundredths = 0;
};

/// A GIF that loops. The frames are of one size, and each pixel takes the nearest of at most 255 colours.
Result<std::string> encodeGif(std::size_t frames, const std::function<Result<GifFrame>(std::size_t)>& frameAt,
                              std::span<const Color> palette);

} // namespace rastrum
