#pragma once

#include "engine/raster/smooth/coverage.hpp"
#include "engine/support/progress.hpp"

#include <utility>
#include <vector>

namespace rastrum {

/// How far up and down something reaches.
struct Heights {
    double top = 0;
    double bottom = 0;
};

/// Takes the parts of a shape down a region, band by band. A part costs nothing in the bands that it does not reach.
class BandSweep {
public:
    /// Calls `cover(part, band)` for each of `count` parts whose `heightsOf(part)` reach the band, and then
    /// `finish(band)`.
    template <class HeightsOf, class Cover, class Finish>
    void run(const Region& region, std::size_t count, HeightsOf&& heightsOf, Cover&& cover, Finish&& finish) {
        const int bands = (region.height() + rowsInBand - 1) / rowsInBand;
        const auto bandAt = [&](double y) {
            return static_cast<std::uint16_t>(std::clamp<double>(y + 0.5 - region.top, 0, region.height() - 1) /
                                              rowsInBand);
        };
        firstStarting_.assign(static_cast<std::size_t>(bands), none);
        links_.resize(count);
        for (auto part = static_cast<std::uint32_t>(count); part-- > 0;) {
            const Heights heights = heightsOf(part);
            if (heights.bottom < region.top - 0.5 || heights.top > region.bottom - 0.5) continue;
            links_[part] = {std::exchange(firstStarting_[bandAt(heights.top)], part), bandAt(heights.bottom)};
        }

        active_.clear();
        for (int i = 0; i < bands; ++i) {
            for (std::uint32_t part = firstStarting_[static_cast<std::size_t>(i)]; part != none;
                 part = links_[part].next)
                active_.push_back(part);
            if (active_.empty()) continue;
            stopIfCancelled();
            const int top = region.top + i * rowsInBand;
            const Region band{region.left, top, region.right, std::min(top + rowsInBand, region.bottom)};
            std::size_t kept = 0;
            for (const std::uint32_t part : active_) {
                cover(part, band);
                active_[kept] = part;
                kept += links_[part].lastBand > i ? 1 : 0;
            }
            active_.resize(kept);
            finish(band);
        }
    }

private:
    static constexpr std::uint32_t none = ~0U;

    struct Link {
        /// The next part that starts in the same band.
        std::uint32_t next = none;
        std::uint16_t lastBand = 0;
    };

    std::vector<std::uint32_t> firstStarting_;
    std::vector<Link> links_;
    std::vector<std::uint32_t> active_;
};

} // namespace rastrum
