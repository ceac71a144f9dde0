#include "engine/support/file_names.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

#include <windows.h>

#include <algorithm>
#include <array>

// Windows keeps names in Unicode, so each has one spelling.

namespace rastrum {
namespace {

/// A device answers to its name in any folder, and with any extension.
bool namesDevice(std::string_view part) {
    constexpr std::array<std::string_view, 6> devices{"con", "prn", "aux", "nul", "conin$", "conout$"};
    std::string stem = lowerCase(part.substr(0, part.find('.')));
    stem.erase(stem.find_last_not_of(' ') + 1);
    if (!stem.starts_with("com") && !stem.starts_with("lpt")) return std::ranges::count(devices, stem) > 0;
    const std::string_view number = std::string_view(stem).substr(3);
    return (number.size() == 1 && number[0] >= '0' && number[0] <= '9') || number == "¹" || number == "²" ||
           number == "³";
}

/// Windows drops the dots and spaces at the end of a name, so ".. " may go up too.
bool mayGoUp(std::string_view part) {
    return !part.empty() && part != "." && part.find_first_not_of(". ") == std::string_view::npos;
}

} // namespace

std::string readablePath(const Path& path) { return path.string(); }

Path spelledAsOnDisk(Path folder, const Path& name) { return std::move(folder /= name); }

Path spelledAsOnDisk(const Path& whole) { return whole; }

// The standard library's way would take the two slashes of a network path for one.
Path wholePath(const Path& path) {
    std::wstring whole(GetFullPathNameW(path.c_str(), 0, nullptr, nullptr), L'\0');
    whole.resize(GetFullPathNameW(path.c_str(), static_cast<DWORD>(whole.size()), whole.data(), nullptr));
    return whole.empty() ? path : Path(whole);
}

bool staysInside(const Path& name) {
    // A colon stands after a drive, or before one of a file's hidden streams.
    if (name.has_root_directory() || name.native().find(L':') != std::wstring::npos) return false;
    return std::none_of(name.begin(), name.end(),
                        [](const Path& part) { return mayGoUp(part.string()) || namesDevice(part.string()); });
}

const char* ruleForStayingInside() {
    return tr("a name may not be absolute, hold '..' or ':', or be that of a device such as CON");
}

} // namespace rastrum
