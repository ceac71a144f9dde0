#pragma once

#include "editor/text/text_buffer.hpp"
#include "engine/geometry/pixel.hpp"

#include <imgui.h>

namespace rastrum::editor {

/// The text of a field of one line, and how far it is scrolled.
struct LineField {
    explicit LineField(std::string value = {}) : text(std::move(value)) { text.moveCaret(text.text().size()); }
    const std::string& value() const { return text.text(); }

    TextBuffer text;
    double scroll = 0;
};

/// Which text field has the keyboard. While none does, keys are shortcuts.
class Keyboard {
public:
    bool isTaken() const { return owner_ != 0; }
    bool isWith(ImGuiID field) const { return owner_ == field; }

    /// Each field says so as it is drawn. Gives true when Tab has just brought the keyboard to it.
    bool noteField(ImGuiID field);
    void give(ImGuiID field);
    /// As Tab does.
    void bringTo(ImGuiID field);
    bool isArriving() const { return arriving_; }
    void release() { owner_ = 0; }
    /// Gives it to the next field of the same window, or the one before, when the frame ends.
    void passOn(bool backwards) { step_ = backwards ? -1 : 1; }
    /// A field that was not drawn has lost it.
    void endFrame();

    /// A dialog borrows the keyboard, and gives it back.
    void lend();
    void takeBack();

    /// Where the owner's caret ends below, in the window.
    Pixel caret;
    /// For a field that shows a value, and has a text only while it is typed into.
    LineField scratch;

private:
    struct Drawn {
        ImGuiID field = 0;
        ImGuiID window = 0;
    };

    ImGuiID owner_ = 0;
    ImGuiID lender_ = 0;
    bool arriving_ = false;
    bool justGiven_ = false;
    int step_ = 0;
    std::vector<Drawn> drawn_;
};

} // namespace rastrum::editor
