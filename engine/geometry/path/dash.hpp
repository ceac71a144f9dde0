#pragma once

#include "engine/geometry/path/edges.hpp"

namespace rastrum {

/// Dashes and gaps, repeated without end along an outline.
class DashPattern {
public:
    /// `lengths` are on, off, on… and add up to more than 0. An odd number of them is taken twice. The outline starts
    /// `offset` into the pattern.
    DashPattern(std::span<const double> lengths, double offset);

    struct Dash {
        double start = 0;
        double end = 0;
    };

    /// Dashes are numbered along the outline. This is the last that starts at or before `length`.
    std::int64_t numberAt(double length) const;
    Dash dash(std::int64_t number) const;

    /// A dash includes its start, but not its end.
    bool isOn(double length) const { return length < dash(numberAt(length)).end; }

private:
    /// Those of one period.
    std::vector<Dash> dashes_;
    double period_ = 0;
    double offset_ = 0;
};

/// The dashes along a measured run, as far as they touch `visible`. It jumps to them, so the others cost nothing. A
/// dash may be cut short outside the box.
std::vector<EdgeRun> dashed(const EdgeRun& run, const DashPattern& pattern, const Box& visible);

} // namespace rastrum
