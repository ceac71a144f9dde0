#pragma once

#include <optional>
#include <string>

namespace rastrum::cli {

/// Reads the terminal a line at a time, with editing and history.
class LineEditor {
public:
    LineEditor();

    /// In UTF-8, with its line end. Nothing at the end of input.
    std::optional<std::string> readLine(const char* prompt) const;

private:
    /// False where the editor would drop characters. The terminal's own, plainer editing then serves.
    bool editing_;
};

} // namespace rastrum::cli
