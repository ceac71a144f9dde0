#pragma once

#include <cstdint>
#include <vector>

// Fitting along one axis, much as a font's hints do.

namespace rastrum {

/// An edge or a stroke's middle that lies square to the axis.
struct GridEdge {
    double at = 0;
    /// It belongs on a whole number plus this: 0.5 for the border between two pixels.
    double phase = 0.5;
    /// How much it shows.
    double weight = 0;
};

/// The distance between two edges, by their indices, that is to be a whole number of pixels.
struct Stem {
    std::size_t from = 0;
    std::size_t to = 0;
    /// A step is between neighbouring edges of a small symmetric contour, and an extent is a contour's whole width.
    enum class Kind : std::uint8_t { Step, Plain, Extent } kind = Kind::Plain;
};

/// Moves the edges onto the grid, and all between them in proportion. It never changes an order. Stems of one width get
/// one width, and edges that are symmetric stay so.
class AxisFit {
public:
    AxisFit(const std::vector<GridEdge>& edges, const std::vector<Stem>& stems);

    double operator()(double at) const;

private:
    std::vector<double> before_;
    std::vector<double> after_;
};

} // namespace rastrum
