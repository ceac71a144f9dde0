#pragma once

#include "editor/ui/ui.hpp"

namespace rastrum::editor {

/// The script with its timeline, its diagnostics and the pictures that it saves.
class ScriptPanel {
public:
    void draw(Ui& ui);

private:
    void drawLines(Ui& ui, const Timeline& timeline);
    void drawPictures(Ui& ui, const Timeline& timeline);
    void drawProblems(Ui& ui, const Timeline& timeline);

    /// What the thumbnails were made from.
    std::weak_ptr<const Timeline> timeline_;
    std::deque<PictureTexture> thumbnails_;
    /// What was last scrolled to.
    int currentLine_ = 0;
    int firstMarked_ = 0;
    std::optional<int> scrollTo_;
};

} // namespace rastrum::editor
