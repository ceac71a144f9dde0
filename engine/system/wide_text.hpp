#pragma once

#include <string>
#include <string_view>

// Only for the source files of Windows, which speaks UTF-16 where all of Rastrum speaks UTF-8.

namespace rastrum {

/// What is malformed becomes U+FFFD.
std::wstring toWide(std::string_view text);
std::string fromWide(std::wstring_view text);

} // namespace rastrum
