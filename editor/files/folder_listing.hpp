#pragma once

#include "engine/support/files.hpp"

#include <span>
#include <vector>

namespace rastrum::editor {

struct FolderEntry {
    std::string name;
    bool isFolder = false;
};

/// Folders first, then the files with one of the extensions, or all files if none is given. Hidden ones are left out.
Result<std::vector<FolderEntry>> listFolder(const Path& folder, std::span<const std::string> extensions);

/// What a typed name means in `folder`: it may be absolute, relative, or begin with `~`.
Path resolveTyped(const Path& folder, std::string_view typed);

} // namespace rastrum::editor
