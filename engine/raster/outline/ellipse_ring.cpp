#include "engine/raster/outline/ellipse_ring.hpp"

#include "engine/raster/midpoint_circle.hpp"
#include "engine/raster/midpoint_ellipse.hpp"

namespace rastrum {

EllipseRing::EllipseRing(const Region& box) : box_(box), diameters_{box.width() - 1, box.height() - 1} {
    // A window that lies beyond the whole quadrant makes the algorithms jump to the end of each region.
    const QuadrantWindow beyond{.xLow = std::numeric_limits<int>::max()};
    MidpointStep bend;
    std::int64_t tip = diameters_.x;
    if (diameters_.x == diameters_.y) {
        midpointCircle(diameters_.x, beyond, [&](const MidpointStep& step) { bend = step.x <= step.y ? step : bend; });
    } else {
        const DoubledEllipse<Int128> ellipse{diameters_.x, diameters_.y};
        midpointEllipse(ellipse, beyond, [&](const MidpointStep& step) { bend = step.region <= 1 ? step : bend; });
        std::int64_t row = bend.y;
        tip = bend.x;
        skipInRegion2(ellipse, beyond, tip, row);
    }
    bend_ = {static_cast<double>(bend.x), static_cast<double>(bend.y)};
    tip_ = static_cast<double>(tip);
    quadrantSteps_ = stepsFromYAxis({static_cast<double>(diameters_.x), 0});
    // Two quadrants share the pixel on an axis, unless the axis runs between pixels.
    halfTurn_ = 2 * quadrantSteps_ + diameters_.x % 2 + diameters_.y % 2;
}

std::int64_t EllipseRing::stepsFromYAxis(Point offset) const {
    const double x = std::abs(offset.x);
    const double firstColumn = diameters_.x % 2;
    const double lastRow = diameters_.y % 2;
    const double columns = std::clamp(x, firstColumn, bend_.x) - firstColumn;
    const double rows = bend_.y - std::clamp(std::abs(offset.y), lastRow, bend_.y);
    return nearestWhole((columns + rows + std::max(0.0, x - tip_)) / 2);
}

std::int64_t EllipseRing::placeOf(Point offset, std::int64_t quadrant) const {
    const std::int64_t steps = stepsFromYAxis(offset);
    const std::int64_t atYAxis = floorDivide(quadrant, 2) * halfTurn_ + quadrantSteps_;
    return quadrant % 2 == 0 ? atYAxis - steps : atYAxis + diameters_.x % 2 + steps;
}

EllipseRing::Stretch EllipseRing::stretch(double start, double sweep) const {
    const auto placeAt = [&](double degrees, int quadrant) {
        const Point direction = directionAt(degrees);
        return placeOf({direction.x * diameters_.x, direction.y * diameters_.y}, quadrant);
    };
    // An end that lies on an axis belongs to the quadrant that the stretch is in.
    const double least = std::min(start, start + sweep);
    const double most = std::max(start, start + sweep);
    const int firstQuadrant = floorToInt(settle(least) / 90);
    const std::int64_t low = placeAt(least, firstQuadrant);
    const std::int64_t high = placeAt(most, std::max(firstQuadrant, ceilToInt(settle(most) / 90) - 1));
    const std::int64_t steps = std::clamp<std::int64_t>(high - low, 0, size() - 1);
    return sweep < 0 ? Stretch{high, steps, -1} : Stretch{low, steps, 1};
}

std::array<Pixel, 2> EllipseRing::endsOf(int quadrant) const {
    const Pixel signs = nearestPixel(signsIn(quadrant));
    const Pixel atXAxis = pixelAtOffset(box_, signs.x * diameters_.x, signs.y * (diameters_.y % 2));
    const Pixel atYAxis = pixelAtOffset(box_, signs.x * (diameters_.x % 2), signs.y * diameters_.y);
    return quadrant % 2 == 0 ? std::array{atXAxis, atYAxis} : std::array{atYAxis, atXAxis};
}

} // namespace rastrum
