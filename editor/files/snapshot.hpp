#pragma once

#include "editor/document/document.hpp"

// A tab's unsaved work in a recovery folder. SERIAL.rastrum holds the drawing, under a comment with the tab's title. If
// the script holds anything more, SERIAL.txt is its text, SERIAL.ran the text that the drawing was made from if that is
// another, and SERIAL.link says how it is run and where it is saved.

namespace rastrum::editor {

struct Snapshot {
    int serial = 0;
    std::string title;
    Scene scene;
    SharedText text = {};
    SharedText ranText = {};
    std::string link = {};
};

Snapshot snapshotOf(const Document& document);
MaybeFailure writeSnapshot(const Path& folder, const Snapshot& snapshot);
/// All the files that one may have.
std::vector<Path> snapshotFiles(const Path& folder, int serial);

/// The .rastrum file of each snapshot in the folder.
std::vector<Path> snapshotsIn(const Path& folder);
std::string titleOfSnapshot(const Path& file);

struct Restored {
    /// Null if the file cannot be read at all.
    std::unique_ptr<Document> document;
    bool isWhole = false;
};

Restored restoreSnapshot(const Path& file);

} // namespace rastrum::editor
