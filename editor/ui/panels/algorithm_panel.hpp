#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// The controls and the table of the algorithm view. What it draws on the canvas is in teaching_overlay.cpp.
class AlgorithmPanel {
public:
    void draw(Ui& ui);

private:
    void drawTable(Ui& ui, const Trace& trace);

    std::size_t scrolledTo_ = 0;
};

} // namespace rastrum::editor
