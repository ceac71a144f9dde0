#pragma once

#include "engine/support/files.hpp"

#include <memory>
#include <vector>

namespace rastrum::editor {

Path homeFolder();

/// By the XDG base directory rules, or under AppData.
Path settingsFile();
Path recoveryFolder();

/// Creates the folder, and those missing above it, for the user's eyes only.
MaybeFailure createPrivateFolder(const Path& folder);

/// Held until the last copy goes or the program ends, however it does. Null if the folder is locked already.
std::shared_ptr<void> lockFolder(const Path& folder);

/// None where all files are in one tree.
std::vector<Path> driveRoots();

/// Whether the system's own file lists leave it out.
bool isHiddenFile(const Path& path);

} // namespace rastrum::editor
