#pragma once

#include "editor/desk/desk.hpp"

namespace rastrum::editor {

/// A script as it was read, with all that is needed to write it back the same way.
struct ScriptFile {
    LinkedFile link;
    SharedText text;
    TextForm form;
    bool hasUnreadableBytes = false;
};

Result<ScriptFile> readScriptFile(const Path& path);

/// Notes that the document's script is saved as that file. Its text stays as it is.
void linkScript(Document& document, const ScriptFile& file);

/// Reloads the active document's script if its file has changed, asking first if that would drop work. Says whether
/// it has changed.
bool reloadIfChanged(Desk& desk);

} // namespace rastrum::editor
