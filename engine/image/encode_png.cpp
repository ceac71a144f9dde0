// libdeflate does the work. stb's wrapping of it would copy the picture twice more, and predict a byte at a time.

#include "engine/image/encode_png.hpp"

#include "engine/support/memory.hpp"

#include <libdeflate.h>

#include <cstring>
#include <memory>

namespace rastrum {
namespace {

using Byte = unsigned char;

struct Texture {
    /// Drawings repeat whole pixels, which deflate finds unaided. Photographs do not, and need PNG's predicting filter.
    bool isPhotographic = false;
    /// It is nearly all long runs, so the quickest search finds about as much as any.
    bool isFlat = false;
};

Texture textureOf(const Image& image) {
    constexpr std::size_t sampleEvery = 97;
    std::size_t steps = 0;
    std::size_t gentleSteps = 0;
    for (std::size_t i = 1; i < image.pixels.size(); i += sampleEvery) {
        const Color a = unpack(image.pixels[i - 1]);
        const Color b = unpack(image.pixels[i]);
        const int step = std::abs(a.r - b.r) + std::abs(a.g - b.g) + std::abs(a.b - b.b);
        steps += a != b ? sampleEvery : 0;
        gentleSteps += step > 0 && step < 48 ? sampleEvery : 0;
    }
    return {gentleSteps * 4 > image.pixels.size(), steps * 5 < image.pixels.size()};
}

/// With three channels it writes one byte past the row.
void storeRow(const Image& image, int y, std::size_t channels, Byte* out) {
    const auto width = static_cast<std::size_t>(image.width);
    if (channels == sizeof(Rgba)) return static_cast<void>(std::memcpy(out, image.row(y), width * channels));
    for (const Rgba pixel : std::span(image.row(y), width)) {
        std::memcpy(out, &pixel, sizeof pixel);
        out += channels;
    }
}

/// Paeth's filter. The rows have a pixel of zeros before them.
void storePredicted(const Byte* row, const Byte* above, std::size_t size, std::size_t channels, Byte* __restrict out) {
    for (std::size_t i = 0; i < size; ++i) {
        const int left = row[i];
        const int up = above[i + channels];
        const int corner = above[i];
        const int fromLeft = std::abs(up - corner);
        const int fromUp = std::abs(left - corner);
        const int fromCorner = std::abs(left + up - 2 * corner);
        const int upper = fromUp <= fromCorner ? up : corner;
        out[i] = static_cast<Byte>(row[i + channels] - (fromLeft <= std::min(fromUp, fromCorner) ? left : upper));
    }
}

/// Each row with its filter's number before it.
std::vector<Byte> filteredRows(const Image& image, std::size_t channels, bool predicts) {
    constexpr Byte paeth = 4;
    const std::size_t size = static_cast<std::size_t>(image.width) * channels;
    std::vector<Byte> rows;
    reserveMapped(rows, (size + 1) * static_cast<std::size_t>(image.height));
    std::vector<Byte> row(channels + size + 1);
    std::vector<Byte> above = row;
    std::vector<Byte> predicted(size + 1, paeth);
    for (int y = 0; y < image.height; ++y, row.swap(above)) {
        storeRow(image, y, channels, row.data() + channels);
        if (predicts) storePredicted(row.data(), above.data(), size, channels, predicted.data() + 1);
        const Byte* const first = predicts ? predicted.data() : row.data() + channels - 1;
        rows.insert(rows.end(), first, first + size + 1);
    }
    return rows;
}

std::string bigEndian(std::size_t value) {
    return {static_cast<char>(value >> 24), static_cast<char>(value >> 16), static_cast<char>(value >> 8),
            static_cast<char>(value)};
}

void addChunk(std::string& file, std::string_view type, std::string_view data) {
    file += bigEndian(data.size());
    (file += type) += data;
    file += bigEndian(libdeflate_crc32(libdeflate_crc32(0, type.data(), type.size()), data.data(), data.size()));
}

} // namespace

std::string pngOf(const Image& image) {
    const bool hasAlpha = !isOpaque(image);
    const Texture texture = textureOf(image);
    const std::vector<Byte> rows = filteredRows(image, hasAlpha ? 4 : 3, texture.isPhotographic);
    const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(texture.isFlat || texture.isPhotographic ? 1 : 2), libdeflate_free_compressor);
    if (!compressor) throw std::bad_alloc();
    const std::size_t room = libdeflate_zlib_compress_bound(compressor.get(), rows.size());
    const auto packed = std::make_unique_for_overwrite<char[]>(room);
    const std::size_t size = libdeflate_zlib_compress(compressor.get(), rows.data(), rows.size(), packed.get(), room);

    std::string file = "\x89PNG\r\n\x1a\n";
    const std::string form{8, static_cast<char>(hasAlpha ? 6 : 2), 0, 0, 0};
    addChunk(file, "IHDR",
             bigEndian(static_cast<std::size_t>(image.width)) + bigEndian(static_cast<std::size_t>(image.height)) +
                 form);
    addChunk(file, "IDAT", {packed.get(), size});
    addChunk(file, "IEND", "");
    return file;
}

} // namespace rastrum
