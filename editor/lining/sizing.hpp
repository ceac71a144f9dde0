#pragma once

#include "editor/editing/transforms.hpp"

namespace rastrum::editor {

/// The factor of a scale about `pivot` that takes one coordinate to another, without rounding noise if any factor can.
double factorTaking(double from, double to, double pivot);

/// Through the centres of a primitive's outermost pixels. Only a picture's `boundsOf` go round the outside of those.
Box pixelBox(const Document& document, Key key);

/// Where the selection's unlocked primitives are.
struct Extent {
    /// Their `pixelBox`.
    Box box;
    /// A picture's pixels are stretched along with it, and an outline's are not.
    bool isAllPictures = true;

    /// Both ends are included, as the drawing tools count: a box from 10 to 19 is 10 wide.
    Point size() const { return box.size() + Point{1, 1}; }
};

Extent extentOfSelection(const Document& document);

/// The scale about the first corner that gives this size. With `keepsRatio` the side that has not been changed follows
/// the other.
Result<Transform> scaleToSize(const Extent& extent, Point size, bool keepsRatio);

/// With room for its knobs.
void zoomToSelection(Document& document);

} // namespace rastrum::editor
