#include "engine/text/font_system.hpp"

#include "engine/language/translate.hpp"
#include "engine/system/environment.hpp"

#include <windows.h>

namespace rastrum {
namespace {

Path programFolder() {
    constexpr DWORD longestPath = 32768;
    std::wstring name(longestPath, L'\0');
    name.resize(GetModuleFileNameW(nullptr, name.data(), longestPath));
    return Path(name).parent_path();
}

/// Only from beside the program, as another program's copy may be on the PATH.
HMODULE ownLibrary(const char* name) { return LoadLibraryW((programFolder() / name).c_str()); }

} // namespace

std::vector<Path> fontFolders() {
    if (const Path only = environmentVariable("RASTRUM_FONTS"); !only.empty()) return {only};
    std::vector<Path> folders{programFolder() / "fonts"};
    if (const Path windows = environmentVariable("WINDIR"); !windows.empty()) folders.push_back(windows / "Fonts");
    if (const Path local = environmentVariable("LOCALAPPDATA"); !local.empty())
        folders.push_back(local / "Microsoft/Windows/Fonts");
    return folders;
}

void* fontLibraryFunction(const char* name) {
    static auto* const freeType = ownLibrary("freetype.dll");
    static auto* const harfBuzz = ownLibrary("harfbuzz.dll");
    auto* const library = std::string_view(name).starts_with("FT_") ? freeType : harfBuzz;
    return library != nullptr ? reinterpret_cast<void*>(GetProcAddress(library, name)) : nullptr;
}

std::string adviceOnGetting(std::string_view /*packages*/) {
    return tr("unpack all of the zip, and keep its files together");
}

} // namespace rastrum
