#pragma once

#include "engine/geometry/pixel.hpp"

#include <functional>
#include <vector>

namespace rastrum {

/// A wholly covered pixel. Coverage is summed in integers, so that neither order nor cropping can change it.
constexpr int coverageBits = 16;
constexpr std::int32_t fullCoverage = 1 << coverageBits;

/// Cells after a row's end that a sink may read and zero, so that it can work in whole vectors.
constexpr int coveragePadding = 16;

/// Takes one row: `steps[i]` is the coverage of pixel `span.left + i` less that of the pixel before it.
/// It must leave the steps, and the one after the last, at zero.
using CoverageSink = std::function<void(const Span& span, std::int32_t* steps)>;

/// Coverage as an alpha from 0 to 255. Beyond full it folds back, as the even-odd rule does.
constexpr std::int32_t coverageToAlpha(std::int32_t coverage) {
    const std::int32_t wrapped = coverage & (2 * fullCoverage - 1);
    return (std::min(wrapped, 2 * fullCoverage - wrapped) * 255 + fullCoverage / 2) >> coverageBits;
}

/// Rows of coverage steps. An edge changes only the cells that it passes through; a running sum does the rest.
class CoverageRows {
public:
    /// How many rows of this width to take at a time, for the cells to stay in the cache.
    static int rowsAtOnce(int width) { return std::max(8, (1 << 17) / (width + coveragePadding + 1)); }

    void cover(const Region& region) {
        region_ = region;
        stride_ = region.width() + coveragePadding + 1;
        const auto rows = static_cast<std::size_t>(region.height());
        if (cells_.size() < rows * static_cast<std::size_t>(stride_))
            cells_.resize(rows * static_cast<std::size_t>(stride_));
        used_.assign(rows, Span{0, region.right, region.left});
    }

    const Region& region() const { return region_; }

    /// The row's cells, the first for `region().left`. The caller will change those of columns `first` to `last`, which
    /// may be `region().right`.
    std::int32_t* row(int y, int first, int last) {
        Span& used = used_[static_cast<std::size_t>(y - region_.top)];
        used.left = std::min(used.left, first);
        used.right = std::max(used.right, last);
        return cellsOf(y);
    }

    /// Hands the rows over and leaves them at zero.
    void drain(const CoverageSink& sink) {
        for (int y = region_.top; y < region_.bottom; ++y) {
            const Span& used = used_[static_cast<std::size_t>(y - region_.top)];
            std::int32_t* const steps = cellsOf(y) + (used.left - region_.left);
            if (used.left < used.right) sink(Span{y, used.left, used.right}, steps);
            else *steps = 0;
        }
    }

private:
    std::int32_t* cellsOf(int y) { return cells_.data() + static_cast<std::ptrdiff_t>(y - region_.top) * stride_; }

    Region region_;
    int stride_ = 0;
    std::vector<std::int32_t> cells_;
    std::vector<Span> used_;
};

} // namespace rastrum
