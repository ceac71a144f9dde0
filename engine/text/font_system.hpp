#pragma once

#include "engine/support/files.hpp"

#include <vector>

// What fonts need of the operating system. Each system has a source file of its own.

namespace rastrum {

/// Where fonts are installed, in them or under them. The variable RASTRUM_FONTS names one to use instead.
std::vector<Path> fontFolders();

/// A function of FreeType or HarfBuzz; null if the library is not there.
void* fontLibraryFunction(const char* name);

/// What to do about missing fonts or libraries, which Debian has in those packages.
std::string adviceOnGetting(std::string_view packages);

} // namespace rastrum
