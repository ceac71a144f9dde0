#pragma once

#include <string>
#include <vector>

// What a program is told about its user. Each system has a source file of its own.

namespace rastrum {

/// Empty if it is not set.
std::string environmentVariable(const char* name);

/// The locale that the environment names for a category such as "LC_CTYPE", installed or not.
inline std::string localeFor(const char* category) {
    for (const char* variable : {"LC_ALL", category, "LANG"}) {
        if (std::string name = environmentVariable(variable); !name.empty()) return name;
    }
    return "";
}

/// The languages that the system's own settings ask for, apart from the environment, with the first choice first.
std::vector<std::string> systemLanguages();

} // namespace rastrum
