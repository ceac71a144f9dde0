#pragma once

#include "engine/geometry/path/contour.hpp"

#include <string>
#include <string_view>

// SVG's path data, with one more command: B takes all the points that follow it as one Bézier curve of any degree.

namespace rastrum {

struct PathDataError {
    /// Where in the data it is.
    std::size_t offset = 0;
    std::size_t size = 0;
    std::string message;
};

struct ParsedPath {
    /// After an error, all that came before it.
    std::vector<Contour> contours;
    std::optional<PathDataError> error;
};

ParsedPath parsePathData(std::string_view data);

/// In absolute commands, with each number as `spell` writes it.
std::string pathData(std::span<const Contour> contours, std::string (*spell)(double));

/// What a path counts for against the limit of points. An arc counts as three, and closing a contour as one.
std::size_t pointsCounted(std::span<const Contour> contours);

} // namespace rastrum
