#include "editor/base/user_folders.hpp"

#include "engine/system/environment.hpp"

#include <windows.h>

namespace rastrum::editor {
namespace {

Path ownFolderIn(const char* variable, const char* underHome) {
    const Path set = environmentVariable(variable);
    return (set.empty() ? homeFolder() / underHome : set) / "Rastrum";
}

} // namespace

Path homeFolder() {
    const Path home = environmentVariable("USERPROFILE");
    return home.empty() ? "." : home;
}

Path settingsFile() { return ownFolderIn("APPDATA", R"(AppData\Roaming)") / "settings.json"; }

Path recoveryFolder() { return ownFolderIn("LOCALAPPDATA", R"(AppData\Local)") / "recovery"; }

// What is under AppData is the user's alone already.
MaybeFailure createPrivateFolder(const Path& folder) { return createFolder(folder); }

// An open file in the folder would keep it from being removed, so the lock is an object that is named after it.
std::shared_ptr<void> lockFolder(const Path& folder) {
    auto* const event =
        CreateEventW(nullptr, TRUE, FALSE, (LR"(Global\rastrum-)" + folder.filename().native()).c_str());
    const bool wasThere = GetLastError() == ERROR_ALREADY_EXISTS;
    if (event == nullptr) return nullptr;
    const std::shared_ptr<void> lock(event, CloseHandle);
    return wasThere ? nullptr : lock;
}

std::vector<Path> driveRoots() {
    std::vector<Path> roots;
    const DWORD present = GetLogicalDrives();
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
        if ((present >> (letter - 'A') & 1) != 0) roots.emplace_back(letter + std::string(":\\"));
    }
    return roots;
}

bool isHiddenFile(const Path& path) {
    const DWORD attributes = GetFileAttributesW(path.c_str());
    return path.filename().native().starts_with(L'.') ||
           (attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_HIDDEN) != 0);
}

} // namespace rastrum::editor
