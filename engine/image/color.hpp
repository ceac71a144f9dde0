#pragma once

#include <bit>
#include <cstdint>

namespace rastrum {

/// Red, green, blue and alpha; the colour is not multiplied by the alpha.
struct Color {
    std::uint8_t r = 0;
    std::uint8_t g = 0;
    std::uint8_t b = 0;
    std::uint8_t a = 255;
    bool operator==(const Color&) const = default;
};

constexpr Color black{0, 0, 0, 255};
constexpr Color white{255, 255, 255, 255};

/// A colour as it lies in a picture's memory.
using Rgba = std::uint32_t;
static_assert(std::endian::native == std::endian::little, "the pixel kernels expect alpha in the top byte");

constexpr Rgba pack(Color color) { return std::bit_cast<Rgba>(color); }
constexpr Color unpack(Rgba rgba) { return std::bit_cast<Color>(rgba); }

/// `a * b / 255`, rounded.
constexpr std::uint8_t multiplyAlpha(unsigned a, unsigned b) { return static_cast<std::uint8_t>((a * b + 127) / 255); }

/// Source-over: `top` laid on `bottom`, each channel rounded to nearest.
constexpr Color over(Color top, Color bottom) {
    if (top.a == 0) return bottom;
    const unsigned topWeight = top.a * 255U;
    const unsigned bottomWeight = bottom.a * (255U - top.a);
    const unsigned total = topWeight + bottomWeight;
    const auto mix = [&](unsigned above, unsigned below) {
        return static_cast<std::uint8_t>((above * topWeight + below * bottomWeight + total / 2) / total);
    };
    return {mix(top.r, bottom.r), mix(top.g, bottom.g), mix(top.b, bottom.b), multiplyAlpha(total, 1)};
}

} // namespace rastrum
