#pragma once

#include "editor/app/panels.hpp"
#include "editor/base/clipboard.hpp"
#include "editor/files/files.hpp"
#include "editor/styles/swatches.hpp"
#include "editor/teaching/algorithm_view.hpp"
#include "editor/tools/toolbox.hpp"

namespace rastrum::editor {

/// All of the editor that needs no window: each feature's state, side by side. Only the loop, the actions and the
/// panels see the whole. It cannot move, as jobs and questions refer to its parts.
struct Editor {
    Editor();
    ~Editor();
    Editor(const Editor&) = delete;
    Editor& operator=(const Editor&) = delete;

    Document& document() { return desk.document(); }
    const Document& document() const { return desk.document(); }
    Tool& tool() { return toolbox.toolFor(document()); }
    ToolContext toolContext();

    Settings settings;
    Panels panels{settings};
    Desk desk;
    Files files{desk, settings.recentFiles, settings.palette};
    Toolbox toolbox;
    SnapTargets snapTargets;
    /// What the pointer has last been snapped to.
    std::optional<Snap> snap;
    Swatches swatches;
    AlgorithmView algorithm;
    Clipboard clipboard;

    /// The language to use unless the settings name one.
    std::string systemLanguage = "en";
    double interfaceScale = 1;
    /// In seconds.
    double now = 0;
    double nextFileCheck = 0;
    bool quitting = false;
};

/// Something that the user has asked for.
using EditorWork = std::function<void(Editor&)>;

/// The pointer as the tool is to see it.
Pointer withSnapping(Editor& editor, Pointer pointer);

/// Takes up the language of the settings, and has what is on show put into it. Says whether it is another.
bool followLanguage(Editor& editor);

/// A file, or a folder of submissions to grade against the script that is open by then.
void openPath(Editor& editor, const Path& path, const ScriptOptions& options = {});

/// Lets time pass: jobs, playback, previews and watched files. Says whether there is anything new to show.
bool update(Editor& editor, double now);

/// How long the window may sleep if nothing else happens.
double secondsUntilUpdate(const Editor& editor);

} // namespace rastrum::editor
