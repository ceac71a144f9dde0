#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// The table of students by pictures. The Compare panel shows the cell that is chosen.
class ClassPanel {
public:
    void draw(Ui& ui);

private:
    void drawTable(Ui& ui, const GradedClass& graded, float height);

    /// The picture and the student.
    Pixel scrolledTo_{-1, -1};
};

} // namespace rastrum::editor
