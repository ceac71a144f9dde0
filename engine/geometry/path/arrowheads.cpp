#include "engine/geometry/path/arrowheads.hpp"

#include "engine/geometry/path/measure.hpp"

#include <numbers>

namespace rastrum {
namespace {

/// The tip is a corner of 45°.
Arrowhead headAt(Point tip, Point behind, double size) {
    const Point back = unit(behind - tip) * size;
    const Point aside = perpendicular(back) * (std::numbers::sqrt2 - 1);
    return {tip, tip + back + aside, tip + back - aside};
}

} // namespace

ArrowedContour withArrowheads(Contour contour, Arrows arrows, double width) {
    const double total = arrows == Arrows::None || contour.closed ? 0 : lengthOf(contour);
    if (total == 0) return {std::move(contour)};

    // A head points from where the contour enters it, which suits a curve better than the tangent at its tip.
    const double size = arrowheadLength(width);
    const double hidden = 0.875 * size;
    ArrowedContour result;
    if (arrows != Arrows::End) {
        result.heads.push_back(headAt(contour.start, partOf(contour, 0, size).end(), size));
        result.skipped = hidden;
    }
    if (arrows != Arrows::Start)
        result.heads.push_back(headAt(contour.end(), partOf(contour, total - size, total).start, size));
    result.shaft = partOf(contour, result.skipped, arrows == Arrows::Start ? total : total - hidden);
    return result;
}

} // namespace rastrum
