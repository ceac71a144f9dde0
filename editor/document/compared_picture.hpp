#pragma once

#include "engine/grading/compare.hpp"

namespace rastrum::editor {

/// Another program's picture, laid over the canvas.
struct ComparedPicture {
    std::string name;
    /// Null until it has been read, and if it cannot be.
    std::shared_ptr<const Image> submitted;
    int tolerance = defaultTolerance;
    float opacity = 0.85F;
    bool flipped = false;
    /// The document's revision and the tolerance for which a result was last asked, and for which one last came.
    std::pair<std::uint64_t, int> requested{0, -1};
    std::pair<std::uint64_t, int> answered{0, -1};
    PictureResult result = {};
    std::shared_ptr<const Image> difference = {};

    /// Whose it is, and where the script's other pictures are looked for when the timeline moves on to them.
    std::string owner = {};
    Path folder = {};
    /// The `saveCanvas` file that it is being compared as; empty if the script saves none.
    std::string standsFor = {};
    /// The file that the user chose, whatever its name, and the `saveCanvas` file that it was chosen for.
    std::pair<Path, std::string> chosen = {};
};

} // namespace rastrum::editor
