#include "editor/lining/sizing.hpp"

#include "engine/language/translate.hpp"

namespace rastrum::editor {

double factorTaking(double from, double to, double pivot) {
    if (from == pivot || from == to) return 1;
    const double plain = (to - pivot) / (from - pivot);
    constexpr int mostSteps = 8;
    std::array<double, 2> tried{plain, plain};
    for (int step = 0; step < mostSteps; ++step) {
        for (const double factor : tried) {
            const Affine map = scaling({pivot, 0}, factor, 1);
            if (map({from, 0}).x == to && map({pivot, 0}).x == pivot) return factor;
        }
        tried = {std::nextafter(tried[0], -HUGE_VAL), std::nextafter(tried[1], HUGE_VAL)};
    }
    return plain;
}

Box pixelBox(const Document& document, Key key) {
    const Box box = boundsOf(document, key);
    if (std::holds_alternative<TextShape>(document.shown().at(key).shape)) return boxOf(nearestRegion(box));
    if (!std::holds_alternative<Picture>(document.shown().at(key).shape)) return box;
    return unite(box.grown(-0.5), {box.centre(), box.centre()});
}

Extent extentOfSelection(const Document& document) {
    Extent extent;
    for (const Key key : document.selection.keys()) {
        const Primitive& primitive = document.shown().at(key);
        if (isLocked(document.shown(), key)) continue;
        extent.box = unite(extent.box, pixelBox(document, key));
        extent.isAllPictures = extent.isAllPictures && std::holds_alternative<Picture>(primitive.shape);
    }
    return extent;
}

Result<Transform> scaleToSize(const Extent& extent, Point size, bool keepsRatio) {
    const Point before = extent.size();
    const Box box = extent.isAllPictures ? extent.box.grown(0.5) : extent.box;
    if ((size.x != before.x && box.size().x == 0) || (size.y != before.y && box.size().y == 0))
        return Failure{tr("It is flat that way, so there is nothing to stretch. Move one of its points instead.")};
    const auto factorFor = [&](double Point::*axis) {
        return factorTaking(box.high.*axis, box.high.*axis + (size.*axis - before.*axis), box.low.*axis);
    };
    Point factors{factorFor(&Point::x), factorFor(&Point::y)};
    // One factor for both, so that a circle stays a circle.
    if (keepsRatio) factors = size.x != before.x ? Point{factors.x, factors.x} : Point{factors.y, factors.y};
    return Transform{Transform::Kind::Scale, factors, box.low};
}

void zoomToSelection(Document& document) {
    constexpr double closestZoom = 32;
    constexpr double marginShare = 0.1;
    Box box;
    for (const Key key : document.selection.keys()) box = unite(box, boundsOf(document, key));
    if (box.empty()) return notify(document, tr("The selection has been clipped away."));
    const Point margin = box.size() * marginShare + Point{1, 1};
    document.viewport.show(document.shown().canvas(), {box.low - margin, box.high + margin}, closestZoom);
}

} // namespace rastrum::editor
