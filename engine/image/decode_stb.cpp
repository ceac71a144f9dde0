#include "engine/image/byte_order.hpp"
#include "engine/image/decoders.hpp"
#include "engine/image/metadata.hpp"
#include "engine/image/picture_kind.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

#include <memory>

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_ONLY_GIF
#define STBI_ONLY_TGA
#include <stb_image.h>

namespace rastrum {
namespace {

/// stb reads zeros past the end of a file and carries on, so the reader notes when that happens.
struct Reader {
    std::string_view rest;
    bool ranOut = false;
};

constexpr stbi_io_callbacks readerCallbacks{
    [](void* context, char* out, int size) {
        auto& reader = *static_cast<Reader*>(context);
        // stb asks for 128 bytes to refill its buffer; any other request is for bytes that it needs.
        constexpr int refill = sizeof(stbi__context::buffer_start);
        const std::size_t count = reader.rest.copy(out, static_cast<std::size_t>(size));
        reader.rest.remove_prefix(count);
        if (static_cast<int>(count) < size && (count == 0 || size != refill)) reader.ranOut = true;
        return static_cast<int>(count);
    },
    [](void* context, int size) {
        std::string_view& rest = static_cast<Reader*>(context)->rest;
        rest.remove_prefix(std::min(rest.size(), static_cast<std::size_t>(size)));
    },
    [](void* context) { return static_cast<Reader*>(context)->rest.empty() ? 1 : 0; },
};

/// No encoding packs pixels more tightly than this.
std::size_t mostPixelsInByte(PictureKind kind) {
    return kind == PictureKind::Png || kind == PictureKind::Gif ? 8 * 1040 : 1024;
}

Failure notDecoded(std::string_view bytes, Failure otherwise) {
    const std::optional<std::string_view> kind = unreadKindOf(bytes);
    if (!kind) return otherwise;
    return {tr("it is {}, which Rastrum does not read: convert it to PNG", tr(*kind))};
}

/// stb 2.27 writes past its arrays if one of a JPEG's Huffman tables counts more than 256 codes.
bool hasBadHuffmanTable(std::string_view jpeg) {
    constexpr unsigned huffmanTables = 0xC4;
    constexpr std::size_t longestCode = 16;
    for (const JpegSegment& segment : jpegSegmentsOf(jpeg)) {
        if (segment.marker != huffmanTables) continue;
        // Each table has its number, how many codes there are of each length, and then their values.
        for (std::size_t at = 0; at < segment.contents.size();) {
            std::size_t codes = 0;
            for (std::size_t length = 1; length <= longestCode; ++length)
                codes += numberAt(segment.contents, at + length, 1);
            at += 1 + longestCode + codes;
            if (codes > 256 || at > segment.contents.size()) return true;
        }
    }
    return false;
}

/// What a GIF's first frame does not cover is transparent in a browser. stb leaves it so only under background 0, and
/// otherwise paints it with red and blue swapped.
std::string withoutGifBackground(std::string_view gif) {
    constexpr std::size_t backgroundIndex = 11;
    std::string plain(gif);
    if (plain.size() > backgroundIndex) plain[backgroundIndex] = 0;
    return plain;
}

} // namespace

Result<Image> decodeWithStb(std::string_view bytes, int largestSide) {
    const PictureKind kind = pictureKindOf(bytes);
    if (kind == PictureKind::Jpeg && hasBadHuffmanTable(bytes))
        return damagedPicture(tr("a bad or truncated Huffman table"));
    int width = 0;
    int height = 0;
    int channels = 0;
    Reader reader{bytes};
    if (stbi_info_from_callbacks(&readerCallbacks, &reader, &width, &height, &channels) == 0 || width <= 0 ||
        height <= 0) {
        return notDecoded(bytes, kind == PictureKind::Other
                                     ? Failure{tr("it is not a PNG, JPEG, BMP, TGA or GIF picture")}
                                     : damagedPicture(tr("a bad or truncated header")));
    }
    if (MaybeFailure failure = checkClaimedSize(width, height, largestSide, bytes.size() * mostPixelsInByte(kind)))
        return *failure;

    const std::string gif = kind == PictureKind::Gif ? withoutGifBackground(bytes) : "";
    reader = {gif.empty() ? bytes : gif};
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> decoded(
        stbi_load_from_callbacks(&readerCallbacks, &reader, &width, &height, &channels, 4), stbi_image_free);
    if (reader.ranOut) return truncatedPicture();
    if (!decoded) {
        const std::string_view reason = stbi_failure_reason() != nullptr ? stbi_failure_reason() : "";
        if (reason == "outofmem") return Failure{tr("out of memory while decoding the picture")};
        return damagedPicture(printable(reason));
    }
    const auto* const first = reinterpret_cast<const Rgba*>(decoded.get());
    return Image{width, height, {first, first + static_cast<std::ptrdiff_t>(width) * height}};
}

} // namespace rastrum
