#pragma once

#include "editor/ui/ui.hpp"

namespace rastrum::editor {

/// Every property of the selection, or of the canvas when nothing is selected.
class Inspector {
public:
    void draw(Ui& ui);

private:
    /// How far the fields have taken the selection since something else last changed it.
    struct Travel {
        Point offset;
        double degrees = 0;
        double factor = 1;
    };

    void drawTransform(Ui& ui);

    Travel shown_;
    Travel committed_;
    bool transforming_ = false;
    /// The pivot when the present adjustment began.
    Point pivot_;
    std::tuple<int, std::uint64_t, std::uint64_t> travelOf_;
};

} // namespace rastrum::editor
