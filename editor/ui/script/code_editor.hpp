#pragma once

#include "editor/scripting/offers.hpp"
#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// What to mark in the text, beside the caret and the errors.
struct CodeMarks {
    /// Where each thing that was found begins, and how long it is.
    std::span<const std::size_t> found;
    std::size_t foundSize = 0;
};

/// The active document's text: the one view in which it is read, edited and stepped through.
class CodeEditor {
public:
    /// Fills the current child window.
    void draw(Ui& ui, const CodeMarks& marks);

    void takeKeyboard() { wantsKeyboard_ = followsCaret_ = true; }
    void showCaret() { followsCaret_ = true; }

private:
    struct Page;

    void takePointer(Ui& ui, const Page& page);
    void takeKeys(Ui& ui, const Page& page);
    bool pressInOffers(TextBuffer& text, std::string_view chord);
    void followTimeline(Ui& ui, const Page& page, const std::vector<int>& marked);
    void scroll(Ui& ui, const Page& page);
    void drawOffers(Ui& ui, ImVec2 wordFoot);

    bool wantsKeyboard_ = false;
    bool followsCaret_ = false;
    Offers offers_;
    std::size_t chosenOffer_ = 0;
    /// Enter takes an offer only once the arrows have been used on them.
    bool offerWasPicked_ = false;
    Box offersBox_;
    /// The widest line that has been in view, in pixels.
    double widest_ = 0;
    /// What was last seen, to notice a change by.
    int serial_ = -1;
    int momentLine_ = 0;
    int firstMarked_ = 0;
    float height_ = 0;
};

} // namespace rastrum::editor
