#pragma once

#include "engine/geometry/affine.hpp"
#include <string_view>
#include <vector>

namespace rastrum::svg {

std::string_view trimmed(std::string_view text);

// These take their value, and the spaces and comma after it, from the start of the text. They take nothing if it is not
// there.
std::optional<double> takeNumber(std::string_view& text);
/// In degrees.
std::optional<double> takeAngle(std::string_view& text);
/// What is between the brackets of `url(…)`.
std::optional<std::string_view> takeUrl(std::string_view& text);

/// In user units, or else a share of something that is known only where it is used.
struct Length {
    double value = 0;
    bool isShare = false;

    double of(double whole) const { return isShare ? value * whole : value; }
};

std::optional<Length> takeLength(std::string_view& text, double fontSize);
/// Nothing may follow it.
std::optional<Length> lengthFrom(std::string_view text, double fontSize);
/// As far as they can be read.
std::vector<Length> lengthsFrom(std::string_view text, double fontSize);
/// A number or a percentage, kept between 0 and 1.
std::optional<double> shareFrom(std::string_view text);

/// An attribute's list, or CSS's.
std::optional<Affine> transformFrom(std::string_view text);

std::optional<Box> viewBoxFrom(std::string_view text);
/// Takes `content` into the viewport as `preserveAspectRatio` says.
Affine fitInto(const Box& content, const Box& viewport, std::string_view aspectRatio);

} // namespace rastrum::svg
