#include "engine/system/environment.hpp"

#include <cstdlib>

namespace rastrum {

std::string environmentVariable(const char* name) {
    const char* const value = secure_getenv(name);
    return value != nullptr ? value : "";
}

std::vector<std::string> systemLanguages() { return {}; }

} // namespace rastrum
