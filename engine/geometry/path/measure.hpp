#pragma once

#include "engine/geometry/path/track.hpp"

namespace rastrum {

/// Lengths along a track, by Gauss's quadrature of its speed. They do not depend on how it is flattened, so what is out
/// of sight need not be.
class Ruler {
public:
    /// The track must outlive it.
    explicit Ruler(const Track& track);

    double total() const { return marks_.back(); }
    double lengthAt(double t) const;
    double parameterAt(double length) const;

private:
    double lengthBetween(double from, double to) const;

    static constexpr std::size_t intervals = 16;
    const Track& track_;
    /// The lengths at even steps of the parameter.
    std::array<double, intervals + 1> marks_{};
};

double lengthOf(const Contour& contour);

/// The open contour between two lengths along this one. It has no segments if nothing lies between them.
Contour partOf(const Contour& contour, double from, double to);

} // namespace rastrum
