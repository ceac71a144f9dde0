#pragma once

#include "editor/app/editor.hpp"

namespace rastrum::editor {

/// Why an action cannot apply now; null if it can.
using Obstacle = const char* (*)(const Editor&);

/// One row of the table that feeds the menus, the tool palette, the command palette, the keys and the shortcut sheet.
/// Its texts are phrases, and the English ones are also its names.
struct Action {
    /// "File", or "View/Interface Size" for a submenu.
    std::string_view menu;
    std::string_view label;
    std::string_view icon;
    /// Chords such as "Ctrl+Shift+Z", with a space between them. Menus show the first.
    std::string_view shortcuts;
    EditorWork run;
    Obstacle obstacle = nullptr;
    std::function<bool(const Editor&)> isOn = {};
    /// What its menu adds to the label, such as the step that Undo would take back.
    std::string_view (*detail)(const Editor&) = nullptr;
    /// Whether a line is drawn above it in its menu.
    bool startsGroup = false;
    /// Other words that the palette finds it by.
    std::string_view keywords = {};

    std::string_view shortcut() const { return shortcuts.substr(0, shortcuts.find(' ')); }
    const char* obstacleIn(const Editor& editor) const { return obstacle != nullptr ? obstacle(editor) : nullptr; }
};

std::span<const Action> actions();
/// It must exist.
const Action& actionNamed(std::string_view label);

/// Runs the action, or says why it cannot apply.
void perform(Editor& editor, const Action& action);

/// Gives the chord to the tool, or else to the action that has it.
void pressKey(Editor& editor, std::string_view chord);

/// What a chord does that a text field with the keyboard has no use for: nothing, unless it leaves the drawing alone.
const Action* actionWhileTyping(std::string_view chord);

/// The actions that hold all the typed words, in any language, the likeliest first.
std::vector<const Action*> searchActions(std::string_view query);

} // namespace rastrum::editor
