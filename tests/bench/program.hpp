#pragma once

#include "engine/support/files.hpp"

#include <vector>

// Measuring the `rastrum` program itself, in a process of its own.

namespace rastrum::bench {

Path scratchFolder();

/// Runs a program, with no shell, until it ends. Gives what it printed.
std::string runCommand(std::vector<std::string> words);

/// One figure of what `--stats` printed.
double statOf(const std::string& stats, const char* key);

} // namespace rastrum::bench
