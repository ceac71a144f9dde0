#pragma once

#include "engine/raster/quadrant.hpp"

namespace rastrum {

/// An upright ellipse in doubled coordinates, where its radii are the sides of its box.
/// `Int` must hold the fourth power of a side.
template <class Int> struct DoubledEllipse {
    std::int64_t rx = 0;
    std::int64_t ry = 0;
    Int rx2 = Int{rx} * rx;
    Int ry2 = Int{ry} * ry;

    /// Negative inside, zero on the curve.
    Int f(std::int64_t x, std::int64_t y) const { return ry2 * x * x + rx2 * y * y - rx2 * ry2; }
    /// A flat ellipse with an odd height reaches its last row while the slope still says region 1.
    bool inRegion1(std::int64_t x, std::int64_t y) const { return ry2 * x < rx2 * y && y > 1 && x < rx; }
    bool worthSkipping() const { return rx + ry > 2 * shortestWalkWorthSkipping; }
};

/// Moves (x, y) on to the last pixel of region 1 before the window.
template <class Int>
void skipInRegion1(const DoubledEllipse<Int>& e, const QuadrantWindow& window, std::int64_t& x, std::int64_t& y) {
    const auto rowAt = [&](std::int64_t column) {
        return lastWhere(e.ry % 2, e.ry, [&](std::int64_t row) { return e.f(column, row - 1) < 0; });
    };
    const std::int64_t start = x;
    x = lastWhere(x, e.rx, [&](std::int64_t column) {
        const std::int64_t row = rowAt(column);
        return e.inRegion1(column, row) && (column < window.xLow || row > window.yHigh);
    });
    if (x != start) y = rowAt(x);
}

/// Moves (x, y) on to the last pixel of region 2 before the window.
template <class Int>
void skipInRegion2(const DoubledEllipse<Int>& e, const QuadrantWindow& window, std::int64_t& x, std::int64_t& y) {
    // The walk never goes back, and gains at most a column a row.
    const auto columnAfter = [&](std::int64_t drop) {
        return lastWhere(x, std::min(e.rx, x + drop),
                         [&](std::int64_t column) { return e.f(column - 1, y - drop) <= 0; });
    };
    const std::int64_t drop = lastWhere(
        0, y - e.ry % 2, [&](std::int64_t d) { return y - d > window.yHigh || columnAfter(d) < window.xLow; });
    x = columnAfter(drop);
    y -= drop;
}

/// The midpoint ellipse algorithm over one quadrant, from the y axis to the x axis.
/// `p / 16` is the textbook's decision value.
template <class Int, class Sink>
void midpointEllipse(const DoubledEllipse<Int> e, const QuadrantWindow window, Sink&& sink) {
    std::int64_t x = e.rx % 2;
    std::int64_t y = e.ry;
    const auto beforeWindowsEnd = [&] { return x <= window.xHigh && y >= window.yLow; };

    if (e.worthSkipping()) skipInRegion1(e, window, x, y);
    sink(MidpointStep{x, y, 0, 0});
    for (Int p = e.f(x + 2, y - 1); e.inRegion1(x, y) && beforeWindowsEnd();) {
        const Int decision = p;
        x += 2;
        if (p >= 0) {
            y -= 2;
            p -= 4 * e.rx2 * y;
        }
        p += 4 * e.ry2 * (x + 1);
        sink(MidpointStep{x, y, 1, decision});
    }

    if (e.worthSkipping() && beforeWindowsEnd()) skipInRegion2(e, window, x, y);
    for (Int p = e.f(x + 1, y - 2); y > 1 && beforeWindowsEnd();) {
        const Int decision = p;
        y -= 2;
        if (p <= 0) {
            x += 2;
            p += 4 * e.ry2 * x;
        }
        p -= 4 * e.rx2 * (y - 1);
        sink(MidpointStep{x, y, 2, decision});
    }

    // The textbook stops here, short of the tip of a flat ellipse.
    if (x + 2 < window.xLow) x += (window.xLow - x - 1) / 2 * 2;
    while (x < e.rx && beforeWindowsEnd()) {
        x += 2;
        sink(MidpointStep{x, y, 3, 0});
    }
}

/// Picks the narrowest integer that the box allows.
template <class Sink> void midpointEllipse(const Region& box, const QuadrantWindow& window, Sink&& sink) {
    const std::int64_t rx = box.width() - 1;
    const std::int64_t ry = box.height() - 1;
    if (std::max(rx, ry) < 1 << 15) midpointEllipse(DoubledEllipse<std::int64_t>{rx, ry}, window, sink);
    else midpointEllipse(DoubledEllipse<Int128>{rx, ry}, window, sink);
}

} // namespace rastrum
