#pragma once

#include "tests/support/program.hpp"

#include <doctest/doctest.h>

namespace rastrum::test {

/// A file of the unpacked zip.
inline std::string unpacked(const Path& name) {
    const char* const folder = std::getenv("RASTRUM_UNPACKED");
    REQUIRE_MESSAGE(folder != nullptr, "these tests are run by ./run windows test");
    return folder / name;
}

inline Outcome runUnderWine(const Path& folder, std::vector<std::string> arguments, std::string_view input = {}) {
    arguments.insert(arguments.begin(), {"env", "-C", folder, "wine", unpacked("rastrum.exe")});
    return runProgram(std::move(arguments), input);
}

} // namespace rastrum::test
