#pragma once

#include "engine/geometry/path/ellipse_part.hpp"
#include "engine/geometry/pixel.hpp"

namespace rastrum {

/// Gives the pixels of an upright ellipse their places in order round it, from the +x axis towards the +y axis. It
/// needs no walk: in each of the midpoint algorithm's regions, one coordinate counts the steps.
class EllipseRing {
public:
    explicit EllipseRing(const Region& box);

    const Region& box() const { return box_; }
    std::int64_t size() const { return std::max<std::int64_t>(1, 2 * halfTurn_); }

    /// Places `first` to `first + sense * steps`. They go on counting past a whole turn.
    struct Stretch {
        std::int64_t first = 0;
        std::int64_t steps = 0;
        int sense = 1;
    };

    /// From the pixel nearest to one parameter of the ellipse to that nearest to another, in degrees.
    Stretch stretch(double start, double sweep) const;

    /// Calls `visit(place)` for a pixel of the ring. The ring may pass a pixel on an axis twice.
    template <class Visit> void forEachPlace(Pixel pixel, Visit&& visit) const {
        const Point offset = centreOf(pixel) * 2 - boxOf(box_).centre() * 2;
        for (int quadrant = 0; quadrant < 4; ++quadrant) {
            const Point signs = signsIn(quadrant);
            if (offset.x * signs.x >= 0 && offset.y * signs.y >= 0) visit(placeOf(offset, quadrant));
        }
    }

    /// The first and the last pixel of a quadrant.
    std::array<Pixel, 2> endsOf(int quadrant) const;

private:
    static Point signsIn(int quadrant) { return {quadrant % 3 == 0 ? 1.0 : -1.0, quadrant < 2 ? 1.0 : -1.0}; }

    /// Offsets from the centre are doubled, as they are in the algorithm.
    std::int64_t stepsFromYAxis(Point offset) const;
    std::int64_t placeOf(Point offset, std::int64_t quadrant) const;

    Region box_;
    Pixel diameters_;
    /// Where x stops leading, and the column from which the last row runs on to the tip.
    Point bend_;
    double tip_ = 0;
    std::int64_t quadrantSteps_ = 0;
    std::int64_t halfTurn_ = 0;
};

} // namespace rastrum
