#include "engine/raster/smooth/union_coverage.hpp"

#include "engine/support/progress.hpp"

namespace rastrum {
namespace {

constexpr int slices = 32;
/// Positions along a slice are in units of the coverage that they add.
constexpr int unitsPerPixel = fullCoverage / slices;

struct Run {
    int left = 0;
    int right = 0;
};

struct Placed {
    const ConvexPiece* piece = nullptr;
    double top = 0;
    double bottom = 0;
};

template <class Convex>
void slicePiece(const Convex& piece, const Placed& placed, int y, const Region& region,
                std::array<std::vector<Run>, slices>& runs) {
    const auto toUnits = [&](double x) {
        const double inside = std::clamp<double>(x + 0.5, region.left, region.right);
        return static_cast<int>(std::llrint(inside * unitsPerPixel)) - region.left * unitsPerPixel;
    };
    for (std::size_t slice = 0; slice < slices; ++slice) {
        const double height = y - 0.5 + (static_cast<double>(slice) + 0.5) / slices;
        if (height < placed.top || height >= placed.bottom) continue;
        const Interval inside = piece.at(height);
        const Run run{toUnits(inside.left), toUnits(inside.right)};
        if (run.left >= run.right) continue;
        // Neighbouring pieces of a path mostly overlap, and merging them here leaves little to sort.
        Run* const last = runs[slice].empty() ? nullptr : &runs[slice].back();
        if (last != nullptr && run.left <= last->right && last->left <= run.right) {
            *last = {std::min(last->left, run.left), std::max(last->right, run.right)};
        } else {
            runs[slice].push_back(run);
        }
    }
}

void addUnion(std::vector<Run>& runs, int y, CoverageRows& rows) {
    std::sort(runs.begin(), runs.end(), [](Run a, Run b) { return a.left < b.left; });
    const Region& region = rows.region();
    const auto addStep = [&](int position, int sign) {
        const int cell = position / unitsPerPixel;
        const int next = std::min(cell + 1, region.width());
        std::int32_t* const cells = rows.row(y, region.left + cell, region.left + next);
        cells[cell] += sign * (unitsPerPixel - position % unitsPerPixel);
        cells[next] += sign * (position % unitsPerPixel);
    };
    int reached = 0;
    for (const Run run : runs) {
        if (run.right <= reached) continue;
        addStep(std::max(run.left, reached), 1);
        addStep(run.right, -1);
        reached = run.right;
    }
    runs.clear();
}

} // namespace

void unionCoverage(std::span<const ConvexPiece> pieces, const Region& region, CoverageRows& rows,
                   const CoverageSink& sink) {
    std::vector<Placed> waiting;
    for (const ConvexPiece& piece : pieces) {
        waiting.push_back(std::visit(
            [&](const auto& convex) {
                return Placed{&piece, convex.top(), convex.bottom()};
            },
            piece));
    }
    std::sort(waiting.begin(), waiting.end(), [](const Placed& a, const Placed& b) { return a.top > b.top; });

    std::vector<Placed> active;
    std::array<std::vector<Run>, slices> runs;
    for (int y = region.top; y < region.bottom; ++y) {
        for (; !waiting.empty() && waiting.back().top < y + 0.5; waiting.pop_back()) active.push_back(waiting.back());
        std::erase_if(active, [&](const Placed& placed) { return placed.bottom <= y - 0.5; });
        if (active.empty()) continue;
        stopIfCancelled();
        for (const Placed& placed : active) {
            std::visit([&](const auto& convex) { slicePiece(convex, placed, y, region, runs); }, *placed.piece);
        }
        rows.cover({region.left, y, region.right, y + 1});
        for (std::vector<Run>& slice : runs) addUnion(slice, y, rows);
        rows.drain(sink);
    }
}

} // namespace rastrum
