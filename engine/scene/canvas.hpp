#pragma once

#include "engine/geometry/pixel.hpp"
#include "engine/image/color.hpp"
#include "engine/support/limits.hpp"

namespace rastrum {

constexpr Region largestCanvas{0, 0, limits::canvasSide, limits::canvasSide};

enum class Origin : std::uint8_t { TopLeft, BottomLeft };

/// Shapes are kept and rasterized in the coordinates that the script gave. The origin only decides the order of the
/// picture's rows, so one origin's picture is the mirror image of the other's, except that imported pictures stay
/// upright.
struct Canvas {
    int width = 600;
    int height = 600;
    Color background = white;
    Origin origin = Origin::TopLeft;
    bool operator==(const Canvas&) const = default;

    Region region() const { return {0, 0, width, height}; }
    bool yUp() const { return origin == Origin::BottomLeft; }

    /// These take canvas coordinates to the picture's, and back again.
    int pictureRow(int y) const { return yUp() ? height - 1 - y : y; }
    Point picturePoint(Point p) const { return {p.x, yUp() ? height - 1 - p.y : p.y}; }
    Region pictureRegion(const Region& r) const {
        return yUp() ? Region{r.left, height - r.bottom, r.right, height - r.top} : r;
    }

    /// The angle for `rotation` that looks this many degrees clockwise.
    double clockwise(double degrees) const { return yUp() ? -degrees : degrees; }
};

} // namespace rastrum
