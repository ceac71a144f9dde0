#pragma once

#include "engine/support/files.hpp"

// A zip made on a Chinese Windows leaves its files with names in GBK.

namespace rastrum {

/// The path as UTF-8, for showing. Each part is decoded by itself, since they may come from different systems.
std::string readablePath(const Path& path);

/// The same, safe for a terminal.
std::string printablePath(const Path& path);

/// `folder / name`, with each part of the name in GBK where only that spelling exists.
Path spelledAsOnDisk(Path folder, const Path& name);

/// The same for all of an absolute path.
Path spelledAsOnDisk(const Path& whole);

/// Absolute, and without `.` or `..`.
Path wholePath(const Path& path);

/// What `staysInside` asks of a name on this system, in words.
const char* ruleForStayingInside();

} // namespace rastrum
