#pragma once

#include <functional>
#include <string>

namespace rastrum::editor {

/// The system's clipboard, or a test's.
struct Clipboard {
    std::function<std::string()> read;
    std::function<void(const std::string&)> write;
};

} // namespace rastrum::editor
