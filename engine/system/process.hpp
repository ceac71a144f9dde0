#pragma once

#include <string>
#include <vector>

namespace rastrum {

/// The first thing for a program to call. Has its streams carry bytes unchanged, and a write that is refused fail
/// without ending it. Gives its arguments as a shell that expands wildcards would.
std::vector<std::string> startProcess(int count, char** arguments);

} // namespace rastrum
