#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// The script with its timeline, its diagnostics and the pictures that it saves.
class ScriptPanel {
public:
    void draw(Ui& ui);

private:
    void drawDraft(Ui& ui, std::string& draft);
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
    /// Where editing begins: the line that was last scrolled to.
    int lineOfInterest_ = 1;
    std::optional<int> caretLine_;
    int shownCaretLine_ = 1;
};

} // namespace rastrum::editor
