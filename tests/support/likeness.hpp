#pragma once

#include "engine/image/image.hpp"

namespace rastrum::test {

/// The share of pixels at which a premultiplied channel of one picture lies more than 16 outside the range of the 3×3
/// pixels round it in the other. It is 1 for pictures of different sizes.
double shareOff(const Image& a, const Image& b);

/// Of the pixels that have any alpha, the share with between a quarter and three quarters of it.
double shareHalfCovered(const Image& image);

} // namespace rastrum::test
