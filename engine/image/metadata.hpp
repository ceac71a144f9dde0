#pragma once

#include "engine/image/orientation.hpp"

#include <optional>
#include <string>
#include <string_view>

// What a picture file says about its pixels.

namespace rastrum {

struct JpegSegment {
    unsigned marker = 0;
    std::string_view whole;
    /// Without the marker and the length.
    std::string_view contents;
};

/// The coded pixels lie between them. The last is cut short if the file is.
std::vector<JpegSegment> jpegSegmentsOf(std::string_view jpeg);

/// From the EXIF data of a JPEG or PNG, or from a TGA's origin. The bytes are those of a picture that can be decoded.
Orientation orientationOf(std::string_view bytes);

/// The file as a browser must get it to show the stored pixels as they are, with no turn or colour profile of its own.
/// Nothing if that takes encoding them anew.
std::optional<std::string> bytesForBrowser(std::string_view bytes);

} // namespace rastrum
