#pragma once

#include "engine/geometry/point.hpp"

#include <string>
#include <vector>

namespace rastrum::editor {

/// What happened since the last frame, beyond what ImGui keeps.
struct FrameInput {
    /// Every position that the pointer passed through, in window pixels.
    std::vector<Point> pointerPath;
    /// Keys as the action table spells them: "Ctrl+Z", "Enter", "]".
    std::vector<std::string> chords;
    /// In UTF-8.
    std::string typed;
    std::vector<std::string> droppedFiles;
    bool doubleClick = false;
    bool spaceHeld = false;

    bool pressed(std::string_view chord) const {
        return std::find(chords.begin(), chords.end(), chord) != chords.end();
    }
};

} // namespace rastrum::editor
