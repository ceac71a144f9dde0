#include "editor/base/user_folders.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace rastrum::editor {
namespace {

Path baseFolder(const char* variable, const char* underHome) {
    const char* const set = std::getenv(variable);
    return (set != nullptr && *set == '/' ? Path(set) : homeFolder() / underHome) / "rastrum";
}

} // namespace

Path homeFolder() {
    const char* const home = std::getenv("HOME");
    return home != nullptr ? home : ".";
}

Path settingsFile() { return baseFolder("XDG_CONFIG_HOME", ".config") / "settings.json"; }

Path recoveryFolder() { return baseFolder("XDG_STATE_HOME", ".local/state") / "recovery"; }

MaybeFailure createPrivateFolder(const Path& folder) {
    Path made;
    for (const Path& part : folder) mkdir((made /= part).c_str(), S_IRWXU);
    // This finds it there, or says why it is not.
    return createFolder(folder);
}

std::shared_ptr<void> lockFolder(const Path& folder) {
    const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) return nullptr;
    const std::shared_ptr<int> lock(new int(descriptor), [](const int* open) {
        close(*open);
        delete open;
    });
    return flock(descriptor, LOCK_EX | LOCK_NB) == 0 ? lock : nullptr;
}

std::vector<Path> driveRoots() { return {}; }

bool isHiddenFile(const Path& path) { return path.filename().string().starts_with('.'); }

} // namespace rastrum::editor
