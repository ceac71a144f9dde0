#pragma once

#include "editor/app/actions.hpp"

// The table of actions is put together from one part for each menu or two.

namespace rastrum::editor {

using ActionTable = std::vector<Action>;

void addFileActions(ActionTable& table);
void addEditActions(ActionTable& table);
void addShapeActions(ActionTable& table);
void addPathActions(ActionTable& table);
void addViewActions(ActionTable& table);
void addScriptActions(ActionTable& table);

/// With a line above it in its menu.
void addGroup(ActionTable& table, ActionTable group);

EditorWork showing(Sheet sheet);
/// Asks for a picture file, and then does something with it.
EditorWork choosingPicture(const char* title, void (*chosen)(Editor&, const Path&), bool takesSvg = false);

inline const char* unless(bool fine, const char* obstacle) { return fine ? nullptr : obstacle; }
const char* needsPresent(const Editor& editor);

} // namespace rastrum::editor
