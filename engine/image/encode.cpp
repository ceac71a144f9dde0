#include "engine/image/encode.hpp"

#include "engine/support/memory.hpp"

#include <libdeflate.h>

#include <array>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <memory>
#include <mutex>

namespace {

/// stb frees the result, so it comes from malloc.
unsigned char* compressWithLibdeflate(const unsigned char* data, int size, int* compressedSize, int /*level*/) {
    const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(2), libdeflate_free_compressor);
    if (!compressor) return nullptr;
    const std::size_t bound = libdeflate_zlib_compress_bound(compressor.get(), static_cast<std::size_t>(size));
    auto* const out = static_cast<unsigned char*>(std::malloc(bound));
    if (out != nullptr)
        *compressedSize = static_cast<int>(
            libdeflate_zlib_compress(compressor.get(), data, static_cast<std::size_t>(size), out, bound));
    return out;
}

} // namespace

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#define STBIW_ZLIB_COMPRESS compressWithLibdeflate
#define STBIW_CRC32(data, size) libdeflate_crc32(0, data, static_cast<std::size_t>(size))
#include <stb_image_write.h>

namespace rastrum {
namespace {

constexpr int jpegQuality = 95;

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

/// Drawings repeat whole pixels, which deflate finds unaided. Photographs do not, and need PNG's predicting filter.
bool looksPhotographic(const Image& image) {
    constexpr std::size_t sampleEvery = 97;
    std::size_t gentleSteps = 0;
    for (std::size_t i = 1; i < image.pixels.size(); i += sampleEvery) {
        const Color a = unpack(image.pixels[i - 1]);
        const Color b = unpack(image.pixels[i]);
        const int step = std::abs(a.r - b.r) + std::abs(a.g - b.g) + std::abs(a.b - b.b);
        if (step > 0 && step < 48) ++gentleSteps;
    }
    return gentleSteps * sampleEvery * 4 > image.pixels.size();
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

int writePng(Output& output, const Image& image, int channels, const void* data) {
    constexpr int noFilter = 0;
    constexpr int paethFilter = 4;
    // stb takes the filter from a variable that all threads share.
    static std::mutex filterInUse;
    const std::lock_guard lock(filterInUse);
    stbi_write_force_png_filter = looksPhotographic(image) ? paethFilter : noFilter;
    return stbi_write_png_to_func(append, &output, image.width, image.height, channels, data, 0);
}

} // namespace

Result<std::string> encodeImage(const Image& image, ImageFormat format) {
    if (format == ImageFormat::Bmp) return bmpOf(image);
    const bool alpha = (format == ImageFormat::Png || format == ImageFormat::Tga) && !isOpaque(image);
    const std::vector<unsigned char> rgb = alpha ? std::vector<unsigned char>() : rgbOnWhite(image);
    const void* const data = alpha ? static_cast<const void*>(image.pixels.data()) : rgb.data();
    const int channels = alpha ? 4 : 3;

    Output output;
    int written = 0;
    switch (format) {
    case ImageFormat::Bmp: break;
    case ImageFormat::Png: written = writePng(output, image, channels, data); break;
    case ImageFormat::Jpeg:
        written = stbi_write_jpg_to_func(append, &output, image.width, image.height, channels, data, jpegQuality);
        break;
    case ImageFormat::Tga:
        written = stbi_write_tga_to_func(append, &output, image.width, image.height, channels, data);
        break;
    }
    if (written == 0 || output.outOfMemory) return Failure{"out of memory while encoding the picture"};
    return std::move(output.bytes);
}

} // namespace rastrum
