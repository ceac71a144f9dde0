#pragma once

#include "editor/ui/script/code_editor.hpp"
#include "editor/ui/widgets/shown_picture.hpp"

namespace rastrum::editor {

/// What the script's last run gave: its problems, and the pictures that it saves.
class ScriptResults {
public:
    /// The room that all of it would take at a width; 0 if there is nothing.
    static float heightFor(Ui& ui, const Script& script, float width);
    void draw(Ui& ui, CodeEditor& editor);

private:
    void drawPictures(Ui& ui, const Timeline& timeline);

    /// What the thumbnails were made from.
    std::weak_ptr<const Timeline> timeline_;
    std::deque<ShownPicture> thumbnails_;
};

} // namespace rastrum::editor
