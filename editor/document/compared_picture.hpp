#pragma once

#include "engine/grading/compare.hpp"

namespace rastrum::editor {

/// Another program's picture, laid over the canvas.
struct ComparedPicture {
    std::string name;
    std::shared_ptr<const Image> submitted;
    int tolerance = defaultTolerance;
    float opacity = 0.85F;
    bool flipped = false;
    /// The document's revision and the tolerance for which a result was last asked, and for which one last came.
    std::pair<std::uint64_t, int> requested{0, -1};
    std::pair<std::uint64_t, int> answered{0, -1};
    PictureResult result = {};
    std::shared_ptr<const Image> difference = {};
};

} // namespace rastrum::editor
