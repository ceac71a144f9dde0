#pragma once

#include "engine/formats/svg/tree.hpp"

namespace rastrum::svg {

/// Fills in each element's `style`, from the `style` elements and attributes.
void applyStyleSheets(Tree& tree, Source& source);

} // namespace rastrum::svg
