#include "engine/image/byte_order.hpp"
#include "engine/image/decoders.hpp"
#include "engine/language/translate.hpp"

#include <algorithm>
#include <array>

// stb reads only some BMPs: none that is run-length coded or has a gap before its pixels.

namespace rastrum {
namespace {

enum class BmpCoding : std::uint8_t { Plain, Rle8, Rle4, Masks, Jpeg, Png, MasksWithAlpha };

constexpr std::size_t fileHeaderBytes = 14;
/// The oldest header, from OS/2, has 16-bit sides and three bytes for each colour of its table.
constexpr std::size_t oldestHeaderBytes = 12;
constexpr std::size_t masksOffset = 54;

/// Red, green, blue and alpha: the bits that each has in a pixel.
using ChannelMasks = std::array<std::uint32_t, 4>;
using Palette = std::array<Rgba, 256>;

struct BmpHeader {
    std::size_t size = 0;
    std::size_t pixelsOffset = 0;
    std::int64_t width = 0;
    std::int64_t height = 0;
    bool topDown = false;
    unsigned bitsPerPixel = 0;
    BmpCoding coding = BmpCoding::Plain;

    Rgba* storedRow(Image& image, int y) const { return image.row(topDown ? y : image.height - 1 - y); }
};

bool suits(BmpCoding coding, unsigned bits) {
    switch (coding) {
    case BmpCoding::Plain: return bits == 24 || (std::has_single_bit(bits) && bits <= 32);
    case BmpCoding::Rle8: return bits == 8;
    case BmpCoding::Rle4: return bits == 4;
    case BmpCoding::Masks:
    case BmpCoding::MasksWithAlpha: return bits == 16 || bits == 32;
    case BmpCoding::Jpeg:
    case BmpCoding::Png: return true;
    }
    return false;
}

Result<BmpHeader> readBmpHeader(std::string_view bytes) {
    BmpHeader header{numberAt(bytes, fileHeaderBytes, 4), numberAt(bytes, 10, 4)};
    if (bytes.size() < fileHeaderBytes + oldestHeaderBytes) return truncatedPicture();
    if (header.size < oldestHeaderBytes || header.size > 124 || header.pixelsOffset < fileHeaderBytes + header.size)
        return damagedPicture(tr("a bad BMP header"));
    if (header.pixelsOffset > bytes.size()) return truncatedPicture();

    // The fields that a short header lacks read as zero.
    const std::string_view fields = bytes.substr(fileHeaderBytes, header.size);
    const std::size_t sideBytes = header.size == oldestHeaderBytes ? 2 : 4;
    const std::int64_t signedHeight = static_cast<std::int32_t>(numberAt(fields, 4 + sideBytes, sideBytes));
    header.width = static_cast<std::int32_t>(numberAt(fields, 4, sideBytes));
    header.height = std::abs(signedHeight);
    header.topDown = signedHeight < 0;
    header.bitsPerPixel = numberAt(fields, 6 + 2 * sideBytes, 2);
    const std::uint32_t coding = numberAt(fields, 16, 4);
    header.coding = static_cast<BmpCoding>(std::min(coding, 255U));
    if (header.width <= 0 || header.height == 0) return damagedPicture(tr("a BMP with no pixels"));
    if (!suits(header.coding, header.bitsPerPixel)) {
        return damagedPicture(tr("a BMP of {} bits a pixel with compression {}", header.bitsPerPixel, coding));
    }
    return header;
}

/// An index past the end of the table is black.
Palette paletteOf(std::string_view bytes, const BmpHeader& header) {
    const std::size_t entryBytes = header.size == oldestHeaderBytes ? 3 : 4;
    const std::string_view table = bytes.substr(0, header.pixelsOffset).substr(fileHeaderBytes + header.size);
    Palette palette{};
    for (std::size_t i = 0; i < palette.size(); ++i)
        palette[i] = pack(black) | numberAt(table, i * entryBytes, 3, ByteOrder::BigEndian);
    return palette;
}

ChannelMasks masksOf(std::string_view bytes, const BmpHeader& header) {
    if (header.coding == BmpCoding::Plain)
        return header.bitsPerPixel == 16 ? ChannelMasks{0x7C00, 0x3E0, 0x1F}
                                         : ChannelMasks{0xFF0000, 0xFF00, 0xFF, 0xFF000000};
    const std::size_t channels = header.coding == BmpCoding::MasksWithAlpha || header.size >= 56 ? 4 : 3;
    ChannelMasks masks{};
    for (std::size_t i = 0; i < channels; ++i) masks[i] = numberAt(bytes, masksOffset + 4 * i, 4);
    return masks;
}

/// A narrow channel repeats its bits to fill the byte, so that its highest value is 255.
std::uint8_t channelOf(std::uint32_t pixel, std::uint32_t mask, std::uint8_t absent = 0) {
    if (mask == 0) return absent;
    const int unused = std::countl_zero(mask);
    std::uint32_t value = (pixel & mask) << unused;
    for (int bits = 32 - unused - std::countr_zero(mask); bits < 8; bits *= 2) value |= value >> bits;
    return static_cast<std::uint8_t>(value >> 24);
}

/// The first of the indices in a byte has its highest bits.
unsigned indexAt(std::string_view indices, std::size_t position, unsigned bits) {
    const std::size_t bit = position * bits;
    return numberAt(indices, bit / 8, 1) >> (8 - bits - bit % 8) & ((1U << bits) - 1);
}

Result<Image> readRows(std::string_view bytes, const BmpHeader& header) {
    const unsigned bits = header.bitsPerPixel;
    const auto width = static_cast<std::size_t>(header.width);
    const std::size_t stride = (width * bits + 31) / 32 * 4;
    const std::string_view rows = bytes.substr(header.pixelsOffset);
    // Some programs leave out the last row's padding.
    if (rows.size() < stride * static_cast<std::size_t>(header.height - 1) + (width * bits + 7) / 8)
        return truncatedPicture();

    const Palette palette = paletteOf(bytes, header);
    const auto [red, green, blue, alpha] = masksOf(bytes, header);
    if (bits > 8 && (red | green | blue) == 0) return damagedPicture(tr("a BMP with no colour masks"));
    const bool wholeBytes = bits >= 24 && red == 0xFF0000 && green == 0xFF00 && blue == 0xFF;
    Image image = filledImage(static_cast<int>(header.width), static_cast<int>(header.height), black);
    for (int y = 0; y < image.height; ++y) {
        const std::string_view row = rows.substr(static_cast<std::size_t>(y) * stride);
        const auto* in = reinterpret_cast<const std::uint8_t*>(row.data());
        Rgba* const out = header.storedRow(image, y);
        if (bits <= 8) {
            for (std::size_t x = 0; x < width; ++x) out[x] = palette[bits == 8 ? in[x] : indexAt(row, x, bits)];
        } else if (bits == 24) {
            for (std::size_t x = 0; x < width; ++x, in += 3) out[x] = pack({in[2], in[1], in[0]});
        } else if (wholeBytes && alpha == 0xFF000000) {
            for (std::size_t x = 0; x < width; ++x, in += 4) out[x] = pack({in[2], in[1], in[0], in[3]});
        } else {
            for (std::size_t x = 0; x < width; ++x) {
                const std::uint32_t p = bits == 16 ? numberAt(row, 2 * x, 2) : numberAt(row, 4 * x, 4);
                out[x] = pack({channelOf(p, red), channelOf(p, green), channelOf(p, blue), channelOf(p, alpha, 255)});
            }
        }
    }
    // With no masks the fourth byte is alpha to some programs, and padding to those that leave it zero.
    if (header.coding == BmpCoding::Plain && std::ranges::all_of(image.pixels, [](Rgba p) { return unpack(p).a == 0; }))
        for (Rgba& pixel : image.pixels) pixel |= pack(black);
    return image;
}

/// Pairs of bytes: a count and the index to repeat, or a zero and an escape. Skipped pixels have the first colour.
Result<Image> readRuns(std::string_view bytes, const BmpHeader& header) {
    enum Escape : std::uint8_t { EndOfRow, EndOfPicture, Jump };
    const unsigned bits = header.bitsPerPixel;
    const Palette palette = paletteOf(bytes, header);
    Image image = filledImage(static_cast<int>(header.width), static_cast<int>(header.height), unpack(palette[0]));
    std::int64_t x = 0;
    int y = 0;
    // Some programs code a row's padding too.
    const auto put = [&](unsigned index) {
        if (x < image.width) header.storedRow(image, y)[x] = palette[index];
        ++x;
    };
    for (std::size_t at = header.pixelsOffset; y < image.height - 1 || (y == image.height - 1 && x < image.width);) {
        if (at + 2 > bytes.size()) return truncatedPicture();
        const unsigned count = numberAt(bytes, at, 1);
        const unsigned second = numberAt(bytes, at + 1, 1);
        at += 2;
        if (count > 0) {
            for (unsigned i = 0; i < count; ++i) put(bits == 8 ? second : i % 2 == 0 ? second >> 4 : second & 15);
        } else if (second == EndOfRow) {
            x = 0;
            ++y;
        } else if (second == EndOfPicture) {
            break;
        } else if (second == Jump) {
            x += numberAt(bytes, at, 1);
            y += static_cast<int>(numberAt(bytes, at + 1, 1));
            at += 2;
        } else {
            // That many indices follow as they are, padded to a whole pair.
            if (at + (second * bits + 7) / 8 > bytes.size()) return truncatedPicture();
            for (unsigned i = 0; i < second; ++i) put(indexAt(bytes.substr(at), i, bits));
            at += (second * bits + 15) / 16 * 2;
        }
    }
    return image;
}

} // namespace

Result<Image> decodeBmp(std::string_view bytes, int largestSide) {
    const Result<BmpHeader> header = readBmpHeader(bytes);
    if (!header) return header.failure();
    if (header->coding == BmpCoding::Jpeg || header->coding == BmpCoding::Png)
        return decodeWithStb(bytes.substr(header->pixelsOffset), largestSide);

    // Two bytes can end a row, however long.
    const std::size_t mostPixels = bytes.size() / 2 * static_cast<std::size_t>(header->width);
    if (MaybeFailure failure = checkClaimedSize(header->width, header->height, largestSide, mostPixels))
        return *failure;
    const bool runs = header->coding == BmpCoding::Rle8 || header->coding == BmpCoding::Rle4;
    return runs ? readRuns(bytes, *header) : readRows(bytes, *header);
}

} // namespace rastrum
