#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// A row of buttons at the right. Enter takes the first and Esc the last.
std::optional<std::size_t> dialogButtons(Ui& ui, std::span<const std::string> labels, bool firstAllowed = true);

inline void closeSheet(Ui& ui) {
    ui.later([](Editor& e) { e.panels.sheet = Sheet::None; });
}

} // namespace rastrum::editor
