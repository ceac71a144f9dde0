#pragma once

#include "engine/scene/canvas.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

/// Each names the limit that is broken, if one is.
MaybeFailure validate(const Canvas& canvas);
MaybeFailure validateNib(const Affine& nib);
MaybeFailure validate(const Primitive& primitive);
MaybeFailure validateDashes(std::span<const double> lengths);

} // namespace rastrum
