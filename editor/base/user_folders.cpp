#include "editor/base/user_folders.hpp"

#include <sys/stat.h>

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

} // namespace rastrum::editor
