#pragma once

#include "engine/image/color.hpp"
#include <optional>
#include <string_view>

namespace rastrum::svg {

/// A name, a `#` code, or one of CSS's functions: rgb, hsl, hwb, lab, lch, oklab, oklch and color.
std::optional<Color> colorFrom(std::string_view text);

} // namespace rastrum::svg
