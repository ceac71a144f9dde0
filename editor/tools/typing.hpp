#pragma once

#include "editor/text/text_buffer.hpp"
#include "engine/geometry/point.hpp"

namespace rastrum::editor {

/// Words that are being typed on the canvas. Whoever changes the buffer then calls the tool's `update`.
struct Typing {
    TextBuffer buffer;
    /// In canvas coordinates, from its top to its bottom.
    Segment caret = {};
    /// The selected part of each line.
    std::vector<std::array<Point, 4>> highlights = {};
};

} // namespace rastrum::editor
