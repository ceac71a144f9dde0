#include "engine/image/encode.hpp"

#include "engine/image/encode_png.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/memory.hpp"

#include <array>
#include <cstring>
#include <functional>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace rastrum {
namespace {

constexpr int jpegQuality = 95;
constexpr const char* tooLittleMemory = phrase("out of memory while encoding the picture");

Rgba onWhite(Rgba pixel) { return unpack(pixel).a == 255 ? pixel : pack(over(unpack(pixel), white)); }

/// Three bytes a pixel, and one to spare: each pixel is stored as four and the next overwrites its alpha.
std::vector<unsigned char> rgbOnWhite(const Image& image) {
    std::vector<unsigned char> rgb;
    reserveMapped(rgb, image.pixels.size() * 3 + 1);
    rgb.resize(image.pixels.size() * 3 + 1);
    unsigned char* out = rgb.data();
    for (const Rgba pixel : image.pixels) {
        const Rgba shown = onWhite(pixel);
        std::memcpy(out, &shown, sizeof shown);
        out += 3;
    }
    return rgb;
}

/// Stores each pixel as blue, green, red and a zero that the next overwrites. Says whether all of them were opaque.
template <class Shown> bool storeAsBgr(std::span<const Rgba> pixels, char* out, Shown&& shown) {
    Rgba common = pack(white);
#pragma GCC unroll 4
    for (const Rgba pixel : pixels) {
        common &= pixel;
        const Rgba reversed = __builtin_bswap32(shown(pixel)) >> 8;
        std::memcpy(out, &reversed, sizeof reversed);
        out += 3;
    }
    return unpack(common).a == 255;
}

/// The bytes that stb would write, which takes many times as long, as it hands them over a few at a time.
std::string bmpOf(const Image& image) {
    constexpr std::uint32_t headerSize = 54;
    constexpr std::uint32_t infoSize = 40;
    constexpr std::uint32_t onePlaneOf24Bits = 1 | 24 << 16;
    const auto width = static_cast<std::uint32_t>(image.width);
    const auto height = static_cast<std::uint32_t>(image.height);
    const std::uint32_t rowSize = (3 * width + 3) / 4 * 4;
    const std::uint32_t fileSize = headerSize + rowSize * height;
    const std::array<std::uint32_t, 13> header{fileSize, 0, headerSize, infoSize, width, height, onePlaneOf24Bits};

    std::string bytes = "BM";
    reserveMapped(bytes, fileSize);
    bytes.append(reinterpret_cast<const char*>(header.data()), sizeof header);
    std::string row(rowSize + 1, '\0');
    for (int y = image.height - 1; y >= 0; --y) {
        const std::span<const Rgba> pixels(image.row(y), width);
        if (!storeAsBgr(pixels, row.data(), std::identity())) storeAsBgr(pixels, row.data(), onWhite);
        bytes.append(row, 0, rowSize);
    }
    return bytes;
}

struct Output {
    std::string bytes;
    bool outOfMemory = false;
};

/// stb cannot be unwound through, so running out of memory is noted instead of thrown.
void append(void* context, void* data, int size) {
    auto& output = *static_cast<Output*>(context);
    try {
        if (!output.outOfMemory) output.bytes.append(static_cast<const char*>(data), static_cast<std::size_t>(size));
    } catch (const std::bad_alloc&) {
        output.outOfMemory = true;
    }
}

} // namespace

Result<std::string> encodeImage(const Image& image, ImageFormat format) {
    if (format == ImageFormat::Bmp) return bmpOf(image);
    if (format == ImageFormat::Png) {
        try {
            return pngOf(image);
        } catch (const std::bad_alloc&) {
            return Failure{tr(tooLittleMemory)};
        }
    }
    const bool alpha = format == ImageFormat::Tga && !isOpaque(image);
    const std::vector<unsigned char> rgb = alpha ? std::vector<unsigned char>() : rgbOnWhite(image);
    const void* const data = alpha ? static_cast<const void*>(image.pixels.data()) : rgb.data();
    const int channels = alpha ? 4 : 3;

    Output output;
    const int written =
        format == ImageFormat::Jpeg
            ? stbi_write_jpg_to_func(append, &output, image.width, image.height, channels, data, jpegQuality)
            : stbi_write_tga_to_func(append, &output, image.width, image.height, channels, data);
    if (written == 0 || output.outOfMemory) return Failure{tr(tooLittleMemory)};
    return std::move(output.bytes);
}

} // namespace rastrum
