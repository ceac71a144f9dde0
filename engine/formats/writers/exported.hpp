#pragma once

#include "engine/geometry/pixel.hpp"

#include <array>
#include <atomic>
#include <optional>
#include <string>
#include <vector>

namespace rastrum {

/// How a display's library wants its pixels.
enum class ArrayLayout : std::uint8_t { Xbm, Gfx, Pages, Rgb565, Rgb565Swapped };
enum class Dither : std::uint8_t { None, Bayer, FloydSteinberg };

/// As the command line spells them.
inline constexpr std::array arrayLayoutNames{"xbm", "gfx", "pages", "rgb565", "rgb565-swapped"};
inline constexpr std::array ditherNames{"none", "bayer", "floyd-steinberg"};

struct ArrayOptions {
    ArrayLayout layout = ArrayLayout::Xbm;
    Dither dither = Dither::None;
    bool invert = false;
    /// Any text; it is made a name that C allows. `exportFile` takes the file's stem if it is empty.
    std::string name = {};
    bool operator==(const ArrayOptions&) const = default;
};

struct ExportOptions {
    /// Each pixel becomes this many by this many. For SVG it multiplies the size shown.
    int scale = 1;
    int threads = 0;
    /// If another thread sets this while the file's contents are being made, no file is written.
    const std::atomic<bool>* cancelled = nullptr;
    /// A width and a height to draw the scene afresh at.
    std::optional<Pixel> size = std::nullopt;
    /// Whether smooth shapes are then fitted to the pixel grid.
    bool fit = false;
    /// For `.h` and `.xbm`.
    ArrayOptions array = {};
};

struct Exported {
    std::string bytes;
    /// What the format could not keep.
    std::vector<std::string> warnings = {};
    double rasterMilliseconds = 0;
};

} // namespace rastrum
