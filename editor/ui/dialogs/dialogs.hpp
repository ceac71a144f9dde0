#pragma once

#include "editor/ui/dialogs/file_dialog.hpp"

namespace rastrum::editor {

/// Shows the one dialog that the editor's state calls for: a question, else the file dialog, else a sheet.
class Dialogs {
public:
    void draw(Ui& ui);
    bool isOpen() const { return !shown_.empty(); }
    /// Whether one is about to open or close.
    bool isChanging(const Editor& editor) const;

private:
    void drawSheet(Ui& ui, bool opening);
    void drawPalette(Ui& ui, bool opening);
    void drawCanvasSize(Ui& ui, bool opening);

    std::string shown_;
    FileDialog files_;
    std::string query_;
    std::size_t highlighted_ = 0;
    std::array<int, 2> size_{};
};

/// A row of buttons at the right. Enter takes the first and Esc the last.
std::optional<std::size_t> dialogButtons(Ui& ui, std::span<const std::string> labels, bool firstAllowed = true);

void drawShortcutSheet(Ui& ui);
void drawAbout(Ui& ui);

} // namespace rastrum::editor
