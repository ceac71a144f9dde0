#pragma once

#include "editor/lining/sizing.hpp"
#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// Every property of the selection, or of the canvas when nothing is selected.
class Inspector {
public:
    void draw(Ui& ui);

private:
    void drawExtent(Ui& ui);
    void drawTransform(Ui& ui);

    /// What the field in use has asked for. The fields are at rest again once that is committed.
    Point offset_;
    double degrees_ = 0;
    double factor_ = 1;
    Point shear_;
    Point pivot_;
    /// As it was before the field in use changed it.
    Extent extent_;
};

} // namespace rastrum::editor
