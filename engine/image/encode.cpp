#include "engine/image/encode.hpp"

#include <libdeflate.h>

#include <cstdlib>
#include <cstring>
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

/// Three bytes a pixel, and one to spare: each pixel is stored as four and the next overwrites its alpha.
std::vector<unsigned char> rgbOnWhite(const Image& image) {
    std::vector<unsigned char> rgb(image.pixels.size() * 3 + 1);
    unsigned char* out = rgb.data();
    for (const Rgba pixel : image.pixels) {
        const Rgba shown = unpack(pixel).a == 255 ? pixel : pack(over(unpack(pixel), white));
        std::memcpy(out, &shown, sizeof shown);
        out += 3;
    }
    return rgb;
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
    const bool alpha = (format == ImageFormat::Png || format == ImageFormat::Tga) && !isOpaque(image);
    const std::vector<unsigned char> rgb = alpha ? std::vector<unsigned char>() : rgbOnWhite(image);
    const void* const data = alpha ? static_cast<const void*>(image.pixels.data()) : rgb.data();
    const int channels = alpha ? 4 : 3;

    Output output;
    int written = 0;
    switch (format) {
    case ImageFormat::Bmp:
        output.bytes.reserve(rgb.size() + 3 * static_cast<std::size_t>(image.height) + 64);
        written = stbi_write_bmp_to_func(append, &output, image.width, image.height, channels, data);
        break;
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
