#pragma once

#include "editor/ui/script/find_bar.hpp"
#include "editor/ui/script/script_results.hpp"

namespace rastrum::editor {

/// The script's text, with its timeline above it and its results after it.
class ScriptPanel {
public:
    void draw(Ui& ui);

private:
    void drawPage(Ui& ui, ImVec2 size);

    CodeEditor editor_;
    FindBar find_;
    ScriptResults results_;
    /// The documents whose first problem has been gone to.
    std::set<int> seen_;
};

} // namespace rastrum::editor
