#pragma once

#include "engine/geometry/pixel.hpp"
#include "engine/raster/kernels/bit_row.hpp"

#include <vector>

namespace rastrum {

/// A set of pixels. A translucent stroke is gathered here first, so that each pixel is blended once.
class Stencil {
public:
    /// Starts an empty set that can hold the pixels of `region`.
    void cover(const Region& region) {
        region_ = region;
        words_ = static_cast<std::size_t>(wordsFor(region.width()));
        const auto rows = static_cast<std::size_t>(region.height());
        if (bits_.size() < words_ * rows) bits_.resize(words_ * rows);
        used_.assign(rows, Span{0, region.width(), 0});
    }

    void add(const Span& span) {
        const auto row = static_cast<std::size_t>(span.y - region_.top);
        const int left = span.left - region_.left;
        const int right = span.right - region_.left;
        setBits(&bits_[row * words_], left, right);
        used_[row] = {0, std::min(used_[row].left, left), std::max(used_[row].right, right)};
    }

    /// Hands the set over as spans and leaves it empty.
    template <class Sink> void drain(Sink&& sink) {
        for (std::size_t row = 0; row < used_.size(); ++row) {
            const Span used = used_[row];
            BitWord* const bits = &bits_[row * words_];
            for (int left = used.left; left < used.right;) {
                const int right = findBit(bits, left, used.right, false);
                clearBits(bits, left, right);
                sink(Span{region_.top + static_cast<int>(row), region_.left + left, region_.left + right});
                left = findBit(bits, right, used.right, true);
            }
        }
    }

private:
    Region region_;
    std::size_t words_ = 0;
    std::vector<BitWord> bits_;
    std::vector<Span> used_;
};

} // namespace rastrum
