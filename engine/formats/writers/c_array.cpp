#include "engine/formats/writers/c_array.hpp"

#include "engine/support/progress.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

constexpr std::string_view takenNames =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await co_return co_yield"
    " compl concept const const_cast consteval constexpr constinit continue decltype default delete do double"
    " dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable namespace"
    " new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires"
    " restrict return short signed sizeof static static_assert static_cast struct switch template this thread_local"
    " throw true try typedef typeid typename typeof typeof_unqual union unsigned using virtual void volatile while"
    " xor xor_eq main std linux unix i386 size ptrdiff sig_atomic wchar wint schar uchar shrt ushrt ulong llong"
    " ullong abs cos exit exp floor free index log pow round sin tan time y0 y1 j0 j1 ";

bool isColour(ArrayLayout layout) { return layout >= ArrayLayout::Rgb565; }

/// From 0 to 1, in the order of an 8 × 8 Bayer matrix.
float bayerThreshold(int x, int y) {
    int rank = 0;
    for (int bit = 0; bit < 3; ++bit) rank = rank << 2 | (((x ^ y) >> bit) & 1) << 1 | ((y >> bit) & 1);
    return (static_cast<float>(rank) + 0.5F) / 64;
}

/// Leaves one channel with `bits` bits, repeated to fill its byte.
void quantize(Image& image, std::uint8_t Color::*channel, int bits, Dither dither) {
    const int top = (1 << bits) - 1;
    const auto width = static_cast<std::size_t>(image.width);
    // With a column to spare on each side.
    std::vector<float> errors(width + 2);
    for (int y = 0; y < image.height; ++y) {
        stopIfCancelled();
        std::vector<float> below(width + 2);
        for (std::size_t x = 0; x < width; ++x) {
            Color color = unpack(image.row(y)[x]);
            const float wanted = static_cast<float>(color.*channel) + errors[x + 1];
            const float threshold = dither == Dither::Bayer ? bayerThreshold(static_cast<int>(x), y) : 0.5F;
            const int level = dither == Dither::None
                                  ? color.*channel >> (8 - bits)
                                  : std::clamp(floorToInt(wanted * static_cast<float>(top) / 255 + threshold), 0, top);
            color.*channel = static_cast<std::uint8_t>((level * 255 + top / 2) / top);
            image.row(y)[x] = pack(color);
            const float sixteenth =
                dither == Dither::FloydSteinberg ? (wanted - static_cast<float>(color.*channel)) / 16 : 0;
            errors[x + 2] += 7 * sixteenth;
            below[x] += 3 * sixteenth;
            below[x + 1] += 5 * sixteenth;
            below[x + 2] += sixteenth;
        }
        errors = std::move(below);
    }
}

std::vector<unsigned> elementsOf(const Image& image, ArrayLayout layout) {
    const int stride = (image.width + 7) / 8;
    const int count = isColour(layout)               ? image.width * image.height
                      : layout == ArrayLayout::Pages ? image.width * ((image.height + 7) / 8)
                                                     : stride * image.height;
    std::vector<unsigned> elements(static_cast<std::size_t>(count));
    const auto set = [&](int index, int bits) {
        elements[static_cast<std::size_t>(index)] |= static_cast<unsigned>(bits);
    };
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            const Color c = image.at(x, y);
            const int word = (c.r & 0xF8) << 8 | (c.g & 0xFC) << 3 | c.b >> 3;
            const int dark = c == black ? 1 : 0;
            switch (layout) {
            case ArrayLayout::Xbm: set(y * stride + x / 8, dark << (x & 7)); break;
            case ArrayLayout::Gfx: set(y * stride + x / 8, dark << (7 - (x & 7))); break;
            case ArrayLayout::Pages: set(x + y / 8 * image.width, dark << (y & 7)); break;
            case ArrayLayout::Rgb565: set(y * image.width + x, word); break;
            case ArrayLayout::Rgb565Swapped: set(y * image.width + x, (word & 0xFF) << 8 | word >> 8); break;
            }
        }
    }
    return elements;
}

std::string initializerOf(const Image& image, ArrayLayout layout) {
    const std::size_t perLine = isColour(layout) ? 12 : 16;
    const std::vector<unsigned> elements = elementsOf(image, layout);
    std::string text = "{";
    for (std::size_t i = 0; i < elements.size(); ++i)
        text += fmt::format("{}{}0x{:0{}x}", i > 0 ? "," : "", i % perLine == 0 ? "\n    " : " ", elements[i],
                            isColour(layout) ? 4 : 2);
    return text + "};\n";
}

} // namespace

Image forDisplay(Image image, const ArrayOptions& options) {
    const bool hasColour = isColour(options.layout);
    for (Rgba& pixel : image.pixels) {
        Color color = over(unpack(pixel), white);
        if (!hasColour)
            color.r = static_cast<std::uint8_t>((299 * color.r + 587 * color.g + 114 * color.b + 500) / 1000);
        pixel = pack(color);
    }
    quantize(image, &Color::r, hasColour ? 5 : 1, options.dither);
    if (hasColour) {
        quantize(image, &Color::g, 6, options.dither);
        quantize(image, &Color::b, 5, options.dither);
    }
    for (Rgba& pixel : image.pixels) {
        if (!hasColour) pixel = pack(unpack(pixel).r == 0 ? black : white);
        if (options.invert) pixel ^= 0xFF'FFFF;
    }
    return image;
}

std::string cNameFor(std::string_view text) {
    const std::string lower = lowerCase(text);
    std::string name;
    for (std::string_view rest = lower; !rest.empty();) {
        const char32_t c = takeCharacter(rest);
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) name += static_cast<char>(c);
        else if (c >= 0x80) name += fmt::format("u{:04x}", static_cast<std::uint32_t>(c));
        else if (!name.empty() && name.back() != '_') name += '_';
    }
    while (name.ends_with('_')) name.pop_back();
    const std::string_view stem = std::string_view(name).substr(name.starts_with('u') ? 1 : 0);
    const bool isOfStdint = name.ends_with("_t") || stem == "int" || stem == "intptr" || stem == "intmax" ||
                            stem.starts_with("int_") || (stem.starts_with("int") && stem.size() > 3 && stem[3] <= '9');
    if (name.empty()) return "image";
    return name[0] <= '9' || isOfStdint || takenNames.find(' ' + name + ' ') != std::string_view::npos ? "image_" + name
                                                                                                       : name;
}

std::string cHeaderOf(const Image& image, const ArrayOptions& options) {
    constexpr std::array uses{"for u8g2's drawXBM", "for Adafruit GFX's drawBitmap", "as an SSD1306 holds them",
                              "in RGB565", "in RGB565, with the two bytes swapped"};
    const std::string name = cNameFor(options.name);
    std::string upper = name;
    for (char& c : upper) c = c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c;
    // GFX reads a constant bitmap from an AVR's program memory.
    const char* const memory =
        options.layout == ArrayLayout::Gfx ? "#ifdef __AVR__\n__attribute__((progmem))\n#endif\n" : "";
    return fmt::format(
        "/* {2} x {3} pixels, {4}. */\n#ifndef {0}_PIXELS_H\n#define {0}_PIXELS_H\n\n#include <stdint.h>\n\n"
        "#define {0}_WIDTH {2}\n#define {0}_HEIGHT {3}\n\n{5}#ifdef __GNUC__\n__attribute__((unused))\n#endif\n"
        "static const {6} {1}[] = {7}\n#endif\n",
        upper, name, image.width, image.height, uses[static_cast<std::size_t>(options.layout)], memory,
        isColour(options.layout) ? "uint16_t" : "uint8_t", initializerOf(image, options.layout));
}

std::string xbmOf(const Image& image, std::string_view name) {
    return fmt::format("#define {0}_width {1}\n#define {0}_height {2}\nstatic unsigned char {0}_bits[] = {3}",
                       cNameFor(name), image.width, image.height, initializerOf(image, ArrayLayout::Xbm));
}

} // namespace rastrum
