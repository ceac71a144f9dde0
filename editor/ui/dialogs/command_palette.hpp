#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// Finds an action by name.
class CommandPalette {
public:
    void draw(Ui& ui, bool opening);

private:
    LineField query_;
    std::size_t highlighted_ = 0;
};

} // namespace rastrum::editor
