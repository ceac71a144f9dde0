#include "tests/render/area_coverage.hpp"

#include <utility>

namespace rastrum::test {
namespace {

/// For each row, each pixel's coverage less that of the pixel before it.
using CoverageRows = std::vector<std::vector<int>>;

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
    std::int32_t* const cells = rows[static_cast<std::size_t>(p.y - region.top)].data();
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
    std::int32_t* const cells = rows[static_cast<std::size_t>(p.y - region.top)].data();
    std::int32_t covered = 0;
    for (int x = begin; x < end; ++x) {
        const auto area = static_cast<std::int32_t>(p.heightPerX * (ramp(x + 1 - p.left) - ramp(x + 1 - p.right)));
        cells[x - region.left] += area - std::exchange(covered, area);
    }
    cells[end - region.left] += static_cast<std::int32_t>(p.height) - covered;
}

void accumulate(const Boundary& boundary, const Region& region, CoverageRows& rows) {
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

CoverageRows areaCoverage(std::span<const Boundary> boundaries, const Region& region) {
    CoverageRows rows(static_cast<std::size_t>(region.height()),
                      std::vector<int>(static_cast<std::size_t>(region.width()) + 1));
    for (const Boundary& boundary : boundaries) accumulate(boundary, region, rows);
    for (std::vector<int>& row : rows) {
        int coverage = 0;
        for (int& cell : row) {
            coverage += cell;
            // Beyond full it folds back, as the even-odd rule does.
            const int wrapped = coverage & (2 * fullCoverage - 1);
            cell = (std::min(wrapped, 2 * fullCoverage - wrapped) * 255 + fullCoverage / 2) >> coverageBits;
        }
    }
    return rows;
}

} // namespace rastrum::test
