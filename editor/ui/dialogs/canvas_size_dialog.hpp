#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// Asks for the size of a new, a resized or a reset canvas.
class CanvasSizeDialog {
public:
    void draw(Ui& ui, bool opening);

private:
    void set(Pixel size) { sides_ = {LineField(std::to_string(size.x)), LineField(std::to_string(size.y))}; }

    std::array<LineField, 2> sides_{LineField(), LineField()};
};

} // namespace rastrum::editor
