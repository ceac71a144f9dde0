#pragma once

#include "editor/base/settings.hpp"

namespace rastrum::editor {

enum class Sheet : std::uint8_t { None, Palette, Shortcuts, About, NewCanvas, ResizeCanvas, ResetCanvas };
enum class Panel : std::uint8_t { Script, Console, Algorithm, Compare };
enum class Field : std::uint8_t { None, Rename, Script, Find, Console };

/// Which panels and sheets are shown. All but the script's share the room below the canvas.
struct Panels {
    /// What is kept from one start to the next.
    Settings& settings;
    Panel bottom = Panel::Console;
    /// Whether the window is wide enough for the script to stand beside the canvas.
    bool hasRoomBeside = true;
    Sheet sheet = Sheet::None;
    /// Asks a panel to give one of its fields the keyboard.
    Field wantedField = Field::None;

    bool scriptIsBeside() const { return settings.scriptBeside && hasRoomBeside; }
    bool isShown(Panel panel) const;
    void show(Panel panel, bool shown = true);
    /// Moves the script's panel, open or closed as it is.
    void placeScript(bool wantedBeside, bool hasRoom);
    /// Whether the field's panel is to be drawn with the keyboard in it. It says so once.
    bool takeFocus(Field field) { return wantedField == field && std::exchange(wantedField, Field::None) == field; }
};

} // namespace rastrum::editor
