#pragma once

#include "engine/support/files.hpp"

namespace rastrum {

/// A script's bytes as UTF-8 with LF line ends. They may be UTF-8, UTF-16, UTF-32, GB18030 or Windows-1252.
std::string decodeScript(std::string bytes);

Result<std::string> readScript(const Path& path);

} // namespace rastrum
