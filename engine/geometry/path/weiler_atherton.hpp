#pragma once

#include "engine/geometry/path/cut.hpp"

namespace rastrum {

struct WeilerAthertonStep {
    enum class Kind : std::uint8_t {
        /// The outline comes in, or goes out, at `from`. These steps come first, in order round the window.
        Entry,
        Exit,
        /// A piece follows the outline, or the window's border, from one crossing to another.
        AlongOutline,
        AlongBorder,
        /// A piece needs no crossing: it is a contour that lies inside, or the window itself.
        WholeContour,
        WholeWindow,
    };
    Kind kind = Kind::Entry;
    /// The crossings' numbers round the window, from 0.
    std::size_t fromCrossing = 0;
    std::size_t toCrossing = 0;
    Point from = {};
    /// What the step adds, and to which piece, from 0.
    std::span<const CutTrack> added = {};
    bool closesPiece = false;
    std::size_t piece = 0;
};

using WeilerAthertonObserver = std::function<void(const WeilerAthertonStep&)>;

/// The outlines of the separate pieces of the filled area that lie in the window. The contours may be curved, may cross
/// and may hold holes. An open one counts as closed, but the line that closes it is still left out.
std::vector<Contour> weilerAtherton(std::span<const Contour> contours, FillRule rule, const Box& window,
                                    const WeilerAthertonObserver& observe = {});

} // namespace rastrum
