#include "tests/render/area_coverage.hpp"

#include <utility>

namespace rastrum::test {
namespace {

/// A boundary's passage through one row, from `left` to `right`. Heights are in units of coverage, and carry its sign.
struct Passage {
    int y = 0;
    double left = 0;
    double right = 0;
    double height = 0;
    double heightPerX = 0;
};

/// It crosses two pixels at most: the second gets a triangle.
void addSteep(const Passage& p, const Region& region, CoverageRows& rows) {
    const int first = floorToInt(p.left);
    const double overhang = std::max(p.right - (first + 1), 0.0);
    const double triangle = p.heightPerX * overhang * overhang / 2;
    const auto inFirst = static_cast<std::int32_t>(p.height * (first + 1 - (p.left + p.right) / 2) + triangle);
    const auto inSecond = static_cast<std::int32_t>(p.height - triangle);
    const auto column = [&](int x) { return std::min(std::max(x, region.left), region.right); };
    std::int32_t* const cells = rows.row(p.y, column(first), column(first + 2));
    cells[column(first) - region.left] += inFirst;
    cells[column(first + 1) - region.left] += inSecond - inFirst;
    cells[column(first + 2) - region.left] += static_cast<std::int32_t>(p.height) - inSecond;
}

void addShallow(const Passage& p, const Region& region, CoverageRows& rows) {
    // The area beneath a ramp of slope 1 that began `run` before a pixel's right side, within that pixel.
    const auto ramp = [](double run) {
        const double rising = std::min(std::max(run, 0.0), 1.0);
        return rising * (run - rising / 2);
    };
    const int begin = std::clamp(floorToInt(p.left), region.left, region.right);
    const int end = std::clamp(floorToInt(p.right) + 1, region.left, region.right);
    std::int32_t* const cells = rows.row(p.y, begin, end);
    std::int32_t covered = 0;
    for (int x = begin; x < end; ++x) {
        const auto area = static_cast<std::int32_t>(p.heightPerX * (ramp(x + 1 - p.left) - ramp(x + 1 - p.right)));
        cells[x - region.left] += area - std::exchange(covered, area);
    }
    cells[end - region.left] += static_cast<std::int32_t>(p.height) - covered;
}

void accumulate(const Boundary& boundary, CoverageRows& rows) {
    const Region region = rows.region();
    const double from = std::max<double>(boundary.from, region.top);
    const double to = std::min<double>(boundary.to, region.bottom);
    if (from >= to) return;
    const AreaEdge edge = boundary.edge;
    const double heightPerX = boundary.heightPerX();
    double y = from;
    double x = edge.xAt(y);
    for (int row = floorToInt(from); y < to; ++row) {
        const double nextY = std::min<double>(row + 1, to);
        const double nextX = edge.xAt(nextY);
        const Passage passage{row, std::min(x, nextX), std::max(x, nextX), (nextY - y) * boundary.heightPerY(),
                              heightPerX};
        if (edge.steep()) addSteep(passage, region, rows);
        else addShallow(passage, region, rows);
        y = nextY;
        x = nextX;
    }
}

} // namespace

void areaCoverage(std::span<const Boundary> boundaries, const Region& region, CoverageRows& rows,
                  const CoverageSink& sink) {
    const int step = CoverageRows::rowsAtOnce(region.width());
    for (int top = region.top; top < region.bottom; top += step) {
        rows.cover({region.left, top, region.right, std::min(region.bottom, top + step)});
        for (const Boundary& boundary : boundaries) accumulate(boundary, rows);
        rows.drain(sink);
    }
}

} // namespace rastrum::test
