#pragma once

#include "engine/raster/quadrant.hpp"

namespace rastrum {

/// The midpoint circle algorithm over one octant, from the y axis to the diagonal, in doubled coordinates.
/// `p / 4`, rounded down, is the textbook's decision value.
template <class Sink> void midpointCircle(std::int64_t diameter, const QuadrantWindow& window, Sink&& sink) {
    const auto f = [&](std::int64_t x, std::int64_t y) { return x * x + y * y - diameter * diameter; };
    std::int64_t x = diameter % 2;
    std::int64_t y = diameter;

    if (diameter > shortestWalkWorthSkipping) {
        const auto rowAt = [&](std::int64_t column) {
            return lastWhere(diameter % 2, diameter, [&](std::int64_t row) { return f(column, row - 1) < 0; });
        };
        x = lastWhere(x, diameter, [&](std::int64_t column) {
            const std::int64_t row = rowAt(column);
            return column < row && (column < window.xLow || row > window.yHigh);
        });
        y = rowAt(x);
    }

    sink(MidpointStep{x, y, 0, 0});
    std::int64_t p = f(x + 2, y - 1);
    while (x < y && x <= window.xHigh && y >= window.yLow) {
        const std::int64_t decision = p;
        x += 2;
        if (p >= 0) {
            y -= 2;
            p -= 4 * y;
        }
        p += 4 * x + 4;
        sink(MidpointStep{x, y, 1, decision});
    }
}

} // namespace rastrum
