#pragma once

#include "tests/support/files.hpp"

namespace rastrum::test {

/// Cases that lie beside the checkout. Without them the program exits as skipped.
Path sharedFolder(const char* name);
/// The course's real scripts and pictures.
Path courseFolder();

/// The rows of one of the course's tables, without its header.
std::vector<std::vector<std::string>> courseTable(const Path& name);

} // namespace rastrum::test
