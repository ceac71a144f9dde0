#include "engine/system/environment.hpp"

#include "engine/system/wide_text.hpp"

#include <windows.h>

namespace rastrum {

std::string environmentVariable(const char* name) {
    const std::wstring wideName = toWide(name);
    std::wstring value(GetEnvironmentVariableW(wideName.c_str(), nullptr, 0), L'\0');
    value.resize(GetEnvironmentVariableW(wideName.c_str(), value.data(), static_cast<DWORD>(value.size())));
    return fromWide(value);
}

std::vector<std::string> systemLanguages() {
    ULONG count = 0;
    ULONG size = 0;
    GetUserPreferredUILanguages(MUI_LANGUAGE_NAME, &count, nullptr, &size);
    // Each name ends with a null, and so does the list.
    std::wstring list(size, L'\0');
    GetUserPreferredUILanguages(MUI_LANGUAGE_NAME, &count, list.data(), &size);
    std::vector<std::string> names;
    for (const wchar_t* name = list.c_str(); *name != L'\0'; name += std::wcslen(name) + 1)
        names.push_back(fromWide(name));
    return names;
}

} // namespace rastrum
