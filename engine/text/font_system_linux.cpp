#include "engine/language/translate.hpp"
#include "engine/system/environment.hpp"
#include "engine/text/font_system.hpp"

#include <dlfcn.h>

namespace rastrum {

std::vector<Path> fontFolders() {
    const auto variable = [](const char* name) { return Path(environmentVariable(name)); };
    if (const Path only = variable("RASTRUM_FONTS"); !only.empty()) return {only};
    std::vector<Path> folders{"/usr/share/fonts", "/usr/local/share/fonts"};
    const Path home = variable("HOME");
    const Path data = variable("XDG_DATA_HOME");
    if (!data.empty() || !home.empty()) folders.push_back((data.empty() ? home / ".local/share" : data) / "fonts");
    if (!home.empty()) folders.push_back(home / ".fonts");
    return folders;
}

// Linked in the usual way, the two and all that they need would add a millisecond to every run of a script, text or no
// text. That is a fifth of a course script's time.
void* fontLibraryFunction(const char* name) {
    static void* const freeType = dlopen("libfreetype.so.6", RTLD_LAZY);
    static void* const harfBuzz = dlopen("libharfbuzz.so.0", RTLD_LAZY);
    void* const library = std::string_view(name).starts_with("FT_") ? freeType : harfBuzz;
    return library != nullptr ? dlsym(library, name) : nullptr;
}

std::string adviceOnGetting(std::string_view packages) { return tr("install {}", packages); }

} // namespace rastrum
