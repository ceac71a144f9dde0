#include "engine/image/picture_kind.hpp"

#include "engine/image/byte_order.hpp"
#include "engine/image/metadata.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

#include <algorithm>

namespace rastrum {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::size_t offset;
    std::string_view bytes;
    std::string_view kind;
};

constexpr std::array<Signature, 20> unreadSignatures{{
    {8, "WEBP", phrase("a WebP picture")},
    {4, "ftypavi", phrase("an AVIF picture")},
    {4, "ftyphei", phrase("a HEIC picture")},
    {4, "ftyphev", phrase("a HEIC picture")},
    {4, "ftypmif1", phrase("a HEIC or AVIF picture")},
    {4, "ftypmsf1", phrase("a HEIC or AVIF picture")},
    {0, "II*\0"sv, phrase("a TIFF picture")},
    {0, "MM\0*"sv, phrase("a TIFF picture")},
    {0, "II+\0"sv, phrase("a TIFF picture")},
    {0, "MM\0+"sv, phrase("a TIFF picture")},
    {0, "\xFF\x0A", phrase("a JPEG XL picture")},
    {4, "JXL ", phrase("a JPEG XL picture")},
    {4, "jP  ", phrase("a JPEG 2000 picture")},
    {0, "\xFF\x4F\xFF\x51", phrase("a JPEG 2000 picture")},
    {0, "8BPS", phrase("a Photoshop document")},
    {0, "qoif", phrase("a QOI picture")},
    {0, "\0\0\1\0"sv, phrase("a Windows icon")},
    {0, "%PDF", phrase("a PDF document")},
    {0, "<svg", phrase("an SVG drawing")},
    {0, "<?xml", phrase("an SVG or other XML document")},
}};

constexpr std::array unreadExtensions{".webp"sv, ".heic"sv, ".heif"sv, ".avif"sv, ".tif"sv, ".tiff"sv, ".jxl"sv,
                                      ".jp2"sv,  ".psd"sv,  ".qoi"sv,  ".ico"sv,  ".ppm"sv, ".pgm"sv,  ".pbm"sv};

/// The marker of a JPEG's frame header says how it is coded.
std::optional<std::string_view> unreadJpegKindOf(std::string_view bytes) {
    for (const auto& [marker, whole, contents] : jpegSegmentsOf(bytes)) {
        const bool isFrame = marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
        if (!isFrame) continue;
        if (marker >= 0xC9) return phrase("an arithmetic-coded JPEG");
        if (marker >= 0xC5) return phrase("a hierarchical JPEG");
        if (marker == 0xC3) return phrase("a lossless JPEG");
        if (numberAt(contents, 0, 1) == 12) return phrase("a 12-bit JPEG");
    }
    return std::nullopt;
}

bool isNetpbm(std::string_view bytes) {
    return bytes.size() > 2 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '7' &&
           bytes.find_first_of(" \t\r\n") == 2;
}

} // namespace

PictureKind pictureKindOf(std::string_view bytes) {
    if (bytes.starts_with("\x89PNG")) return PictureKind::Png;
    // Any number of FFs may come before a JPEG's marker.
    if (bytes.starts_with('\xFF') && numberAt(bytes, bytes.find_first_not_of('\xFF'), 1) == 0xD8)
        return PictureKind::Jpeg;
    if (bytes.starts_with("BM")) return PictureKind::Bmp;
    return bytes.starts_with("GIF8") ? PictureKind::Gif : PictureKind::Other;
}

std::optional<std::string_view> unreadKindOf(std::string_view bytes) {
    if (pictureKindOf(bytes) == PictureKind::Jpeg) return unreadJpegKindOf(bytes);
    if (isNetpbm(bytes)) return phrase("a Netpbm (PPM) picture");
    for (const Signature& signature : unreadSignatures) {
        if (bytes.substr(std::min(signature.offset, bytes.size())).starts_with(signature.bytes)) return signature.kind;
    }
    return std::nullopt;
}

bool isPictureName(const Path& path) {
    const std::string name = lowerCase(path.string());
    const auto endsName = [&](std::string_view extension) { return name.ends_with(extension); };
    return std::ranges::any_of(pictureExtensions, endsName) || std::ranges::any_of(unreadExtensions, endsName);
}

} // namespace rastrum
