#pragma once

#include "editor/ui/script/code_editor.hpp"

namespace rastrum::editor {

/// Finds text in the script, and selects it there.
class FindBar {
public:
    void draw(Ui& ui, CodeEditor& editor);
    /// They hold until the text changes.
    CodeMarks marks() const { return {matches_, query_.value().size()}; }

private:
    void refresh(const Document& document);

    bool open_ = false;
    LineField query_;
    std::vector<std::size_t> matches_;
    std::tuple<int, std::uint64_t, std::string> matchesFor_;
};

} // namespace rastrum::editor
