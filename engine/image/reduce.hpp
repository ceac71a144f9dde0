#pragma once

#include "engine/image/image.hpp"

namespace rastrum {

/// The picture at a size no larger than its own. A pixel is the mean of its block, so that dense areas keep their tone,
/// except that a thin line or a dot which stands alone keeps its full colour.
Image reduced(const Image& image, int width, int height);

/// Brings such a picture up to date after a change to the large one, and gives the region of it that was made again.
Region reduceAgain(const Image& image, const Region& changed, Image& small);

} // namespace rastrum
