#pragma once

#include "engine/grading/reference.hpp"

namespace rastrum {

/// The submitted ink that the reference does not match.
std::vector<Pixel> strayPixels(const Reference& reference, const InkedImage& submitted, int tolerance);

/// Whether there is ink of any colour near nearly all of the pixels, once they are moved by `shift`.
/// Those that leave the picture do not count.
bool fitsAt(std::span<const Pixel> pixels, Pixel shift, const InkedImage& submitted, int tolerance);

/// A move that lays the pixels on the submitted ink and takes in some of what is stray.
std::optional<Pixel> findShift(std::span<const Pixel> pixels, const InkedImage& submitted, std::span<const Pixel> stray,
                               int tolerance);

} // namespace rastrum
