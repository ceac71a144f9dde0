#include "engine/image/metadata.hpp"

#include "engine/image/byte_order.hpp"
#include "engine/image/picture_kind.hpp"

#include <algorithm>

namespace rastrum {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view exifPrefix = "Exif\0\0"sv;

/// EXIF data is laid out as a TIFF file: a header, then a directory of tags.
Orientation exifOrientation(std::string_view tiff) {
    constexpr std::uint32_t orientationTag = 0x112;
    constexpr std::uint32_t longType = 4;
    constexpr std::size_t entryBytes = 12;
    const ByteOrder order = tiff.starts_with("MM") ? ByteOrder::BigEndian : ByteOrder::LittleEndian;
    const std::size_t directory = numberAt(tiff, 4, 4, order);
    for (std::size_t i = 0; i < numberAt(tiff, directory, 2, order); ++i) {
        const std::size_t entry = directory + 2 + i * entryBytes;
        if (numberAt(tiff, entry, 2, order) != orientationTag) continue;
        switch (numberAt(tiff, entry + 8, numberAt(tiff, entry + 2, 2, order) == longType ? 4 : 2, order)) {
        case 2: return {.mirrorX = true};
        case 3: return {.mirrorX = true, .mirrorY = true};
        case 4: return {.mirrorY = true};
        case 5: return {.transpose = true};
        case 6: return {.transpose = true, .mirrorX = true};
        case 7: return {.transpose = true, .mirrorX = true, .mirrorY = true};
        case 8: return {.transpose = true, .mirrorY = true};
        default: return {};
        }
    }
    return {};
}

Orientation segmentOrientation(const JpegSegment& segment) {
    const bool isExif = segment.marker == 0xE1 && segment.contents.starts_with(exifPrefix);
    return isExif ? exifOrientation(segment.contents.substr(exifPrefix.size())) : Orientation{};
}

std::optional<std::string_view> pngChunk(std::string_view png, std::string_view type) {
    // Each has a length and a type before its contents, and a checksum after.
    for (std::size_t at = 8; at + 8 <= png.size();) {
        const std::size_t length = numberAt(png, at, 4, ByteOrder::BigEndian);
        if (png.substr(at + 4, 4) == type) return png.substr(at + 8, length);
        at += length + 12;
    }
    return std::nullopt;
}

bool isPlainPng(std::string_view png) {
    constexpr std::uint32_t usualGamma = 45'455;
    const std::optional<std::string_view> gamma = pngChunk(png, "gAMA");
    if (gamma && numberAt(*gamma, 0, 4, ByteOrder::BigEndian) != usualGamma) return false;
    // Two kinds of colour profile, animation, and Apple's own variant.
    for (const std::string_view type : {"iCCP", "cICP", "acTL", "CgBI"}) {
        if (pngChunk(png, type)) return false;
    }
    return orientationOf(png) == Orientation{};
}

std::string plainJpeg(std::string_view jpeg) {
    std::string plain;
    const char* kept = jpeg.data();
    for (const JpegSegment& segment : jpegSegmentsOf(jpeg)) {
        const bool isProfile = segment.marker == 0xE2 && segment.contents.starts_with("ICC_PROFILE");
        if (!isProfile && segmentOrientation(segment) == Orientation{}) continue;
        plain.append(kept, segment.whole.data());
        kept = segment.whole.data() + segment.whole.size();
    }
    return plain.append(kept, jpeg.data() + jpeg.size());
}

} // namespace

std::vector<JpegSegment> jpegSegmentsOf(std::string_view jpeg) {
    constexpr unsigned endOfImage = 0xD9;
    std::vector<JpegSegment> segments;
    for (std::size_t at = 2; (at = jpeg.find('\xFF', at)) != std::string_view::npos && at + 4 <= jpeg.size();) {
        const unsigned marker = numberAt(jpeg, at + 1, 1);
        if (marker == endOfImage) break;
        // Padding, a start or restart marker, or an FF among the coded pixels.
        if (marker == 0xFF || (marker >= 0xD0 && marker <= 0xD8) || marker == 0) {
            ++at;
            continue;
        }
        const std::size_t size = 2 + std::max(2U, numberAt(jpeg, at + 2, 2, ByteOrder::BigEndian));
        segments.push_back({marker, jpeg.substr(at, size), jpeg.substr(at + 4, size - 4)});
        at += size;
    }
    return segments;
}

Orientation orientationOf(std::string_view bytes) {
    constexpr std::size_t tgaDescriptor = 17;
    constexpr unsigned tgaRightToLeft = 0x10;
    switch (pictureKindOf(bytes)) {
    case PictureKind::Jpeg:
        for (const JpegSegment& segment : jpegSegmentsOf(bytes)) {
            if (const Orientation found = segmentOrientation(segment); found != Orientation{}) return found;
        }
        break;
    case PictureKind::Png: return exifOrientation(pngChunk(bytes, "eXIf").value_or(""));
    case PictureKind::Other: return {.mirrorX = (numberAt(bytes, tgaDescriptor, 1) & tgaRightToLeft) != 0};
    case PictureKind::Bmp:
    case PictureKind::Gif: break;
    }
    return {};
}

std::optional<std::string> bytesForBrowser(std::string_view bytes) {
    const PictureKind kind = pictureKindOf(bytes);
    if (kind == PictureKind::Jpeg) return plainJpeg(bytes);
    if (kind == PictureKind::Png && isPlainPng(bytes)) return std::string(bytes);
    return std::nullopt;
}

} // namespace rastrum
