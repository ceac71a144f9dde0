#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

struct FieldOptions {
    /// Shown while it is empty.
    std::string_view hint = {};
    bool takesKeyboard = false;
    /// Whether all is selected when it is given the keyboard other than by a click.
    bool selectsAll = true;
    /// Whether it keeps the keyboard through Enter and shortcuts.
    bool staysOpen = false;
    bool isCode = false;
    bool isFaulty = false;
};

enum class FieldEnd : std::uint8_t { None, Entered, Cancelled, Left };

struct FieldState {
    bool hasKeyboard = false;
    bool edited = false;
    FieldEnd end = FieldEnd::None;
};

/// A field of one line, as wide as the next item is set to be. Enter and Esc are left for a dialog to see too.
FieldState textField(Ui& ui, const char* id, LineField& field, const FieldOptions& options = {});

/// Shows a value as text, which can be typed over. Gives what was typed, once that has ended and passed `check`.
std::optional<std::string> valueField(Ui& ui, const char* id, const std::string& shown, std::string_view hint,
                                      const std::function<MaybeFailure(const std::string&)>& check);

/// Moves the caret or selects, for a press or a drag at `place` while the last item is held.
void pointInText(const Ui& ui, TextBuffer& text, std::size_t place);

/// Gives the frame's typing to the text, and each chord to `press`, which says whether it has used it. Says whether
/// anything was used.
bool takeTyping(Ui& ui, TextBuffer& text, const std::function<bool(std::string_view)>& press);

} // namespace rastrum::editor
