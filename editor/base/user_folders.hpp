#pragma once

#include "engine/support/files.hpp"

namespace rastrum::editor {

Path homeFolder();

/// By the XDG base directory rules.
Path settingsFile();
Path recoveryFolder();

/// Creates the folder, and those missing above it, for the user's eyes only.
MaybeFailure createPrivateFolder(const Path& folder);

} // namespace rastrum::editor
