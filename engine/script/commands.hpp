#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace rastrum {

class Arguments;
class Session;

/// One row of the table that feeds the parser, its hints, completion and help.
struct Command {
    std::string_view name;
    std::string_view arguments;
    std::string_view help;
    /// Reads all its arguments before it changes anything.
    void (*run)(Arguments&, Session&);

    bool takesPointList = arguments.find("…") != std::string_view::npos;

    bool takesQuotes =
        arguments.find("FONT") != std::string_view::npos || arguments.find('"') != std::string_view::npos;

    bool takesId() const { return arguments.starts_with("ID"); }
};

std::span<const Command> commands();

/// As `splitWords`, for a command that `takesQuotes`: quoted text is one word. It replaces what is in `words`.
std::string_view splitWithQuotes(const Command& command, std::string_view line, std::vector<std::string_view>& words);

/// In any spelling; null if there is none.
const Command* findCommand(std::string_view name);

} // namespace rastrum
