#pragma once

#include <cstddef>

namespace rastrum::limits {

constexpr int canvasSide = 16'384;
constexpr double coordinate = 100'000'000;
constexpr double strokeWidth = 1'000;
constexpr double miter = 1'000;
constexpr std::size_t dashLengths = 100;
/// Finer dashes than these could not be seen, and there would be no end to drawing them.
constexpr double leastMeanDash = 0.05;
constexpr std::size_t gradientStops = 256;
constexpr int groupDepth = 64;
constexpr std::size_t primitives = 5'000'000;
constexpr std::size_t points = 1'000'000;
constexpr std::size_t bezierPoints = 1'000;
constexpr std::size_t scriptBytes = std::size_t{512} << 20;
constexpr int pictureSide = 16'384;
constexpr double textSize = 10'000;
constexpr std::size_t textCharacters = 50'000;
constexpr std::size_t textPoints = 10'000'000;
constexpr std::size_t fontBytes = std::size_t{256} << 20;

constexpr std::size_t svgBytes = std::size_t{128} << 20;
constexpr std::ptrdiff_t svgTags = 1'000'000;
constexpr int svgDepth = 1'024;
constexpr int svgEntityDepth = 16;
constexpr std::size_t svgEntityBytes = std::size_t{32} << 20;
/// What `use`, markers and style rules may add to the work of reading a file.
constexpr std::size_t svgCopiedBytes = std::size_t{64} << 20;
constexpr std::size_t svgPoints = 3'000'000;
constexpr std::size_t svgPicturePixels = 128'000'000;

} // namespace rastrum::limits
