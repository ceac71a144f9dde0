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
    /// In UTF-8, while a text field has the keyboard.
    std::string typed;
    std::vector<std::string> droppedFiles;
    /// For a press of the left button: 1, or 2 for a double-click, and so on.
    int clicks = 0;
    /// A button goes down in the next frame. Fields and popups end now, so that the click meets their outcome.
    bool pressIsComing = false;
    bool spaceHeld = false;

    bool isDoubleClick() const { return clicks > 0 && clicks % 2 == 0; }
    bool pressed(std::string_view chord) const {
        return std::find(chords.begin(), chords.end(), chord) != chords.end();
    }
    /// As `pressed`, but then nothing else sees the chord.
    bool take(std::string_view chord) { return std::erase(chords, chord) > 0; }
};

} // namespace rastrum::editor
