#pragma once

#include "editor/ui/dialogs/canvas_size_dialog.hpp"
#include "editor/ui/dialogs/command_palette.hpp"
#include "editor/ui/dialogs/file_dialog.hpp"

namespace rastrum::editor {

/// Shows the one dialog that the editor's state calls for: a question, else the file dialog, else a sheet.
class Dialogs {
public:
    /// Before the panels: a dialog that is to open takes the keyboard from them, and one that has gone gives it back.
    void prepare(Ui& ui);
    void draw(Ui& ui);
    bool isOpen() const { return !shown_.empty(); }
    /// Whether one is about to open or close.
    bool isChanging(const Editor& editor) const;

private:
    void drawSheet(Ui& ui, bool opening);

    std::string shown_;
    bool hasKeyboard_ = false;
    FileDialog files_;
    CommandPalette palette_;
    CanvasSizeDialog canvasSize_;
};

} // namespace rastrum::editor
